namespace NearOpt.Infrastructure;

/// <summary>One end of an unscaled axis.</summary>
/// <param name="Axis">The axis's position.</param>
/// <param name="IsMax">The greatest end, or the least.</param>
/// <param name="Value">A verified solution reaches this; an infinity if the end is open.</param>
/// <param name="Bound">
/// No solution goes beyond this. It differs from the value by a MIP gap, or after a time or node limit.
/// </param>
public sealed record RangeEnd(int Axis, bool IsMax, double Value, double Bound)
{
    /// <summary>
    /// Whether a time limit cut its solve short. Null where that is not known: after a solver's failure, and in a
    /// folder of release 0.1.0.
    /// </summary>
    public bool? IsOutOfTime { get; init; }

    /// <summary>
    /// The earlier value that the axis's scale still rests on, if the end was found again after searches had used it.
    /// </summary>
    public double? ValueForScale { get; init; }
}
