using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>What became of a search.</summary>
internal enum Outcome
{
    Found,
    Duplicate,
    Step,
    Unbounded,
    TimeLimit,
    Rejected,
}

/// <summary>One row of a run's history, in unscaled units.</summary>
/// <param name="Outcome">What became of it.</param>
/// <param name="Weights">Empty when it was not for a weighted sum.</param>
/// <param name="Point">Empty when it had no solution.</param>
internal sealed record SearchEntry(Outcome Outcome, ImmutableArray<double> Weights, ImmutableArray<double> Point)
{
    /// <summary>The solution that it found or repeated.</summary>
    public int? Alternative { get; init; }

    public double? Objective { get; init; }

    /// <summary>The weighted sum is nowhere in the region below this; null if nothing is proven.</summary>
    public double? Bound { get; init; }

    public double Seconds { get; init; }
}

/// <summary>Where a run keeps its work, and finds that of its earlier attempts.</summary>
internal interface IRunStore
{
    /// <summary>The searches of earlier attempts.</summary>
    IReadOnlyList<SearchEntry> Earlier { get; }

    IEnumerable<RangeEnd> Ends { get; }

    /// <summary>Keeps a search, and its solution if it found an alternative. They are safe once this returns.</summary>
    void Add(SearchEntry entry, Solution? solution);

    void Add(RangeEnd end);

    /// <summary>The solution and the bound of a kept search with exactly these weights.</summary>
    (double[] Values, double Bound)? Recall(ImmutableArray<double> weights);
}

/// <summary>For runs that keep nothing.</summary>
internal sealed class NoStore : IRunStore
{
    public IReadOnlyList<SearchEntry> Earlier => [];

    public IEnumerable<RangeEnd> Ends => [];

    public void Add(SearchEntry entry, Solution? solution) { }

    public void Add(RangeEnd end) { }

    public (double[] Values, double Bound)? Recall(ImmutableArray<double> weights) => null;
}
