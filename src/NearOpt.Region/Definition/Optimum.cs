namespace NearOpt.Infrastructure;

/// <summary>A verified best solution.</summary>
/// <param name="Values">One per variable.</param>
/// <param name="Value">The model's own objective.</param>
public sealed record Optimum(ImmutableArray<double> Values, double Value)
{
    /// <summary>No solution is better than this; null if nothing is proven.</summary>
    public double? Bound { get; init; }

    /// <summary>Null if the solver gave none, or the optimum was stored.</summary>
    internal Basis? Basis { get; init; }

    /// <summary>
    /// The simplex iterations that it took, if a solver counted them: a guide to what a search will take.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>Whether no solution is better by more than rounding.</summary>
    public bool IsProven(Objective objective) =>
        Bound is { } bound
        && Math.Abs(Value - bound)
            <= Math.Max(objective.NoiseAt(Values.AsSpan()), Tolerances.SumRounding * Math.Abs(Value));
}
