namespace NearOpt.Host;

/// <summary>What earlier attempts made of a weight strategy's searches, by their numbers.</summary>
internal sealed class NumberedSearches
{
    private readonly Dictionary<int, SearchEntry> latest = [];

    /// <param name="entries">In their order. One without a number has the number of its place.</param>
    /// <param name="slice">The share of the searches that they are; null for all.</param>
    public NumberedSearches(IEnumerable<SearchEntry> entries, Slice? slice)
    {
        foreach (var (place, entry) in entries.Index())
            latest[entry.Number ?? (slice is null ? place : slice.First + place * slice.Step)] = entry;
    }

    /// <summary>Whether any search is still to be made again.</summary>
    public bool HaveTimeOuts => latest.Values.Any(entry => entry.Outcome == Outcome.TimeLimit);

    /// <summary>Null for a search that was not made, or ran out of time.</summary>
    public SearchEntry? Finished(int number) =>
        latest.GetValueOrDefault(number) is { Outcome: not Outcome.TimeLimit } entry ? entry : null;
}
