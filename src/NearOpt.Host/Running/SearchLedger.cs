using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>
/// Gives every search its outcome and its row. A search counts as a step once the method has started another without
/// yielding it, so a kill loses the record of one search at most.
/// </summary>
internal sealed class SearchLedger(IRunStore store, RunLog log)
{
    private SearchResult? latest;
    private int cutShort;

    public int Searches { get; private set; } = store.Earlier.Count;

    /// <summary>Candidates since the last alternative.</summary>
    public int Fruitless { get; private set; } =
        store
            .Earlier.Reverse()
            .TakeWhile(entry => entry.Outcome != Outcome.Found)
            .Count(entry => entry.Outcome != Outcome.Step);

    public void Searched(SearchResult result)
    {
        Flush();
        latest = result;
    }

    /// <summary>Records a candidate, and gives its number if it is a new alternative.</summary>
    public int? Judge(SearchResult result, NearOptimalRegion region)
    {
        // A candidate from an earlier step has its time on that step's row.
        var seconds = result == latest ? result.Seconds : 0;
        if (result != latest)
            Flush();
        latest = null;
        if (result.Solution is not { } solution)
        {
            var outcome = result.Status switch
            {
                SearchStatus.Unbounded => Outcome.Unbounded,
                SearchStatus.TimeLimit => Outcome.TimeLimit,
                _ => Outcome.Rejected,
            };
            if (outcome != Outcome.Unbounded)
                log.Warn($"A search gave no alternative: {result.Reason}.");
            Write(Entry(outcome, result) with { Seconds = seconds }, null);
            Fruitless++;
            return null;
        }
        if (result.IsCutShort && cutShort++ == 0)
            log.Warn(
                $"A limit or a solver error ended a search early. Its solution is verified, but may be less extreme than the best."
            );
        var (id, isNew) = region.Accept(solution);
        Write(
            Entry(isNew ? Outcome.Found : Outcome.Duplicate, result) with
            {
                Alternative = id,
                Seconds = seconds,
            },
            isNew ? solution : null
        );
        Fruitless = isNew ? 0 : Fruitless + 1;
        return isNew ? id : null;
    }

    /// <summary>Drops a candidate that a resumed method only repeats.</summary>
    public void Skip(SearchResult result) => latest = result == latest ? null : latest;

    public void Flush()
    {
        if (latest is { } step)
            Write(Entry(Outcome.Step, step), null);
        latest = null;
    }

    private void Write(SearchEntry entry, Solution? solution)
    {
        store.Add(entry, solution);
        Searches++;
    }

    private static SearchEntry Entry(Outcome outcome, SearchResult result) =>
        new(outcome, result.UnscaledWeights, result.Solution?.UnscaledPoint ?? [])
        {
            Objective = result.Solution?.Objective,
            Bound = double.IsFinite(result.Bound) ? result.Bound : null,
            Seconds = result.Seconds,
        };
}
