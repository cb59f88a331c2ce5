namespace NearOpt.Benders;

/// <summary>
/// How many different variables one variable stands over. Rows that repeat, or that limit one variable from both sides,
/// count once.
/// </summary>
internal record struct Reach
{
    /// <summary>In rows of any kind.</summary>
    public int Ties { get; set; }

    /// <summary>In inequalities that more of it loosens, as a capacity does.</summary>
    public int Opens { get; set; }

    /// <summary>Of those, in rows with so few users that they read as <c>use ≤ capacity</c>.</summary>
    public int Bounds { get; set; }

    /// <summary>In inequalities that more of it tightens, as a retirement does.</summary>
    public int Closes { get; set; }

    /// <summary>The mean weight of the variables that it stands over.</summary>
    public double SubjectWeight { get; set; }

    /// <summary>Whether it mainly takes capacity away.</summary>
    public readonly bool Retires => 2 * Closes > Ties && Closes > Opens;
}
