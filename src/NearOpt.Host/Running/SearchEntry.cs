namespace NearOpt.Infrastructure;

/// <summary>One search of a run's history, in unscaled units.</summary>
/// <param name="Outcome">What became of it.</param>
/// <param name="Weights">Empty when it was not for a weighted sum.</param>
/// <param name="Point">Empty when it had no solution.</param>
public sealed record SearchEntry(Outcome Outcome, ImmutableArray<double> Weights, ImmutableArray<double> Point)
{
    /// <summary>
    /// Its place among a weight strategy's searches, from 0. One that is made again keeps its number.
    /// </summary>
    public int? Number { get; init; }

    /// <summary>The number of the solution that it found or repeated.</summary>
    public int? Alternative { get; init; }

    /// <summary>The model's own objective, if it had a solution.</summary>
    public double? Objective { get; init; }

    /// <summary>The weighted sum is nowhere in the region below this; null if nothing is proven.</summary>
    public double? Bound { get; init; }

    /// <summary>True if it answered a <see cref="RegionQuery"/>, whose rows its trim kept; otherwise null.</summary>
    public bool? IsOfQuery { get; init; }

    /// <summary>Wall time.</summary>
    public double Seconds { get; init; }
}

/// <summary>What became of a search.</summary>
public enum Outcome
{
    /// <summary>It gave a new alternative.</summary>
    Found,

    /// <summary>It gave the optimum or an earlier alternative.</summary>
    Duplicate,

    /// <summary>The method used it on the way, and did not offer it.</summary>
    Step,

    /// <summary>Its weights push only along open axes.</summary>
    Unbounded,

    /// <summary>Time ran out before it had a new solution.</summary>
    TimeLimit,

    /// <summary>No point passed verification.</summary>
    Rejected,
}
