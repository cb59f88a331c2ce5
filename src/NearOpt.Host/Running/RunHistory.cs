namespace NearOpt.Infrastructure;

/// <summary>The work of earlier attempts, from which a run goes on.</summary>
/// <param name="Searches">In their order.</param>
/// <param name="RangeEnds">The ends of axes that are known.</param>
public sealed record RunHistory(IReadOnlyList<SearchEntry> Searches, IReadOnlyList<RangeEnd> RangeEnds)
{
    /// <summary>For a run that starts afresh.</summary>
    public static RunHistory None { get; } = new([], []);

    /// <summary>In their order.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Where searches that have been solved before are looked up.</summary>
    public ISolutionArchive? Archive { get; init; }

    /// <summary>Whether other jobs search at the scale that the ends give.</summary>
    public bool IsShared { get; init; }

    /// <summary>The searches that found an alternative.</summary>
    public IEnumerable<SearchEntry> Alternatives => Searches.Where(entry => entry.Outcome == Outcome.Found);

    internal RegionHistory ForRegion() =>
        new()
        {
            Alternatives = [.. Alternatives.Select(entry => entry.Point)],
            Searches = [.. Searches.Where(entry => !entry.Point.IsEmpty).Select(ToRecord)],
            RangeEnds = RangeEnds,
            KeepsScale = IsShared || Searches.Any(entry => entry.Alternative is not null),
            Archive = Archive,
        };

    private static SearchRecord ToRecord(SearchEntry entry) =>
        new(entry.Weights, entry.Bound ?? double.NegativeInfinity, entry.Point);
}
