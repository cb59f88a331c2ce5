namespace NearOpt;

/// <summary>
/// An axis as a method sees it. Methods work in scaled units throughout: every value here, in a point or in a weight
/// refers to the user's expression divided by <see cref="Scale"/>.
/// </summary>
/// <param name="Name">The axis's name, unique in its run.</param>
public sealed record Axis(string Name)
{
    // Ten times the tolerance to which solvers meet bounds and rows.
    private const double Noise = 1e-6;

    /// <summary>The lower bound that the variables' declared bounds imply.</summary>
    public double Lower { get; init; } = double.NegativeInfinity;

    /// <summary>The upper bound that the variables' declared bounds imply.</summary>
    public double Upper { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// What a unit more of the axis costs in the original objective, in minimising form. For a sum, its variables move
    /// in proportion to their coefficients.
    /// </summary>
    public double Cost { get; init; }

    /// <summary>The user's units per scaled unit.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>
    /// What solver noise is measured against, in the user's units: 1, or less on an axis whose values are all tiny.
    /// </summary>
    public double Unit { get; init; } = 1;

    /// <summary>Whether every plan has a whole number of it, in the user's units.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Whether the axis falls without end in the region.</summary>
    public bool IsOpenBelow { get; init; }

    /// <summary>Whether the axis rises without end in the region.</summary>
    public bool IsOpenAbove { get; init; }

    /// <summary>Whether the axis is unbounded in the region.</summary>
    public bool IsOpen => IsOpenBelow || IsOpenAbove;

    /// <summary>Whether a value of this axis is zero but for solver noise.</summary>
    public bool IsZero(double value) => Math.Abs(value * Scale) <= Noise * Unit;
}
