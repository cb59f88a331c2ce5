namespace NearOpt.Formats;

/// <summary>What a file has said about one variable so far. A null bound was not given.</summary>
internal record struct VariableEntry(string Name, long Line)
{
    public double Cost { get; set; }

    public double? Lower { get; set; }

    public double? Upper { get; set; }

    public bool IsInteger { get; set; }

    /// <summary>Whether it may be zero as well as within its bounds.</summary>
    public bool IsSemiContinuous { get; set; }

    /// <summary>Whether a row, the objective or a set has a use for it.</summary>
    public bool IsUsed { get; set; }

    /// <summary>The name as a message shows it.</summary>
    public readonly string Quoted => Words.Quote(Name);
}
