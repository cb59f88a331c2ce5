namespace NearOpt.Infrastructure;

/// <summary>What a region takes over from earlier work. All units are unscaled.</summary>
public sealed record RegionHistory
{
    /// <summary>The points of the alternatives so far, without the optimum's.</summary>
    public IReadOnlyList<ImmutableArray<double>> Alternatives { get; init; } = [];

    /// <summary>The searches that had a solution.</summary>
    public IReadOnlyList<SearchRecord> Searches { get; init; } = [];

    /// <summary>The ends of axes that are known.</summary>
    public IReadOnlyList<RangeEnd> RangeEnds { get; init; } = [];

    /// <summary>Whether searches have been made, here or in other jobs, at the scale that those ends give.</summary>
    public bool KeepsScale { get; init; }

    /// <summary>Where searches that have been solved before are looked up.</summary>
    public ISolutionArchive? Archive { get; init; }
}

/// <summary>Whole solutions of earlier searches, which are too large to hold in memory.</summary>
public interface ISolutionArchive
{
    /// <summary>The solution and the bound of a search with exactly these weights. The region verifies it.</summary>
    (double[] Values, double Bound)? Find(ImmutableArray<double> weights);
}
