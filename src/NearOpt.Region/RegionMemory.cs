namespace NearOpt.Region;

/// <summary>
/// What a region takes over from earlier work, and how it hands over new work to be kept. All units are unscaled.
/// </summary>
internal sealed record RegionMemory
{
    /// <summary>The points of the alternatives so far, without the optimum's.</summary>
    public IEnumerable<ImmutableArray<double>> Alternatives { get; init; } = [];

    public IEnumerable<SearchRecord> Searches { get; init; } = [];

    public IEnumerable<RangeEnd> Ends { get; init; } = [];

    /// <summary>
    /// The stored solution and bound of an earlier search with these weights, if there is one. It is verified again.
    /// </summary>
    public Func<ImmutableArray<double>, (double[] Values, double Bound)?> Recall { get; init; } = _ => null;

    public Action<SearchResult> Searched { get; init; } = _ => { };

    public Action<RangeEnd> EndSettled { get; init; } = _ => { };
}
