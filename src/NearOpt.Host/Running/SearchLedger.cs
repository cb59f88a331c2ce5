using Microsoft.Extensions.Logging;

namespace NearOpt.Host;

/// <summary>
/// Gives every search its outcome, and tells the run's listeners. A search counts as a step once the method has started
/// another without offering it, so a kill loses the record of one search at most.
/// </summary>
internal sealed class SearchLedger(RunHistory earlier, IReadOnlyList<IRunListener> listeners, ILogger log)
    : IRegionListener
{
    private readonly List<SearchEntry> searches = [.. earlier.Searches];
    private readonly List<Finding> findings = [.. earlier.Findings];
    private SearchResult? unrecorded;

    /// <summary>Of all attempts.</summary>
    public IReadOnlyList<SearchEntry> Searches => searches;

    /// <inheritdoc cref="Searches"/>
    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>Candidates since the last alternative, or since an earlier attempt last ran out of time.</summary>
    public int Fruitless { get; private set; } =
        earlier
            .Searches.Reverse()
            .TakeWhile(entry => entry.Outcome is not (Outcome.Found or Outcome.TimeLimit))
            .Count(entry => entry.Outcome != Outcome.Step);

    /// <summary>This attempt's searches that time ended before they had a new alternative.</summary>
    public int TimeOuts { get; private set; }

    /// <summary>
    /// A solver that runs out of time may hand back its start, which does not show that there is no other.
    /// </summary>
    public static bool IsLostToTime(SearchResult result, IRegion region) =>
        result.Details().Termination.IsOutOfTime
        && (result.Solution is not { } solution || !region.IsNew(solution.Point.AsSpan()));

    public void RenewPatience() => Fruitless = 0;

    public void Searched(SearchResult result)
    {
        TimeOuts += result.Details().Termination.IsOutOfTime ? 1 : 0;
        RecordStep();
        unrecorded = result;
    }

    public void RangeEndSettled(RangeEnd rangeEnd)
    {
        foreach (var listener in listeners)
            listener.RangeEndSettled(rangeEnd);
    }

    public void Announce(RunStage stage)
    {
        foreach (var listener in listeners)
            listener.StageBegan(stage);
    }

    public void Record(Finding finding)
    {
        findings.Add(finding);
        foreach (var listener in listeners)
            listener.Found(finding);
    }

    /// <summary>Records a candidate, and gives its number and finished plan if it is a new alternative.</summary>
    public (int Id, Solution Solution)? Judge(SearchResult candidate, int? number, NearOptimalRegion region)
    {
        // A candidate from an earlier step has its time on that step's row.
        var seconds = candidate == unrecorded ? candidate.Details().Termination.Seconds : 0;
        Forget(candidate);
        RecordStep();
        Fruitless++;
        var finished = region.Finish(candidate);
        if (finished != candidate)
        {
            candidate = finished;
            seconds += finished.Details().Termination.Seconds;
        }
        if (candidate.Solution is not { } solution || IsLostToTime(candidate, region))
        {
            if (candidate.Status is SearchStatus.Rejected or SearchStatus.Infeasible)
                log.Warn($"A search gave no alternative: {candidate.Reason}.");
            Record(Entry(FailureOf(candidate), candidate) with { Number = number, Seconds = seconds });
            return null;
        }
        WarnOfLimits(candidate.Details());
        if (region.IsLean && candidate.Answer is not null)
            log.Warn("The method asks for plans by rows of its own, so they are lean only as far as those rows allow.");

        var (id, isNew) = region.Accept(solution);
        var entry = Entry(isNew ? Outcome.Found : Outcome.Duplicate, candidate);
        Record(entry with { Number = number, Alternative = id, Seconds = seconds }, isNew ? solution : null);
        if (!isNew)
            return null;
        Fruitless = 0;
        TimeOuts -= candidate.Details().Termination.IsOutOfTime ? 1 : 0;
        return (id, solution);
    }

    /// <summary>Leaves a search out of the record.</summary>
    public void Forget(SearchResult result)
    {
        if (result == unrecorded)
            unrecorded = null;
    }

    /// <summary>Records the latest search, if the method has not offered it.</summary>
    public void RecordStep()
    {
        if (unrecorded is not null)
            Record(Entry(unrecorded.Status == SearchStatus.TimeLimit ? Outcome.TimeLimit : Outcome.Step, unrecorded));
        unrecorded = null;
    }

    private void WarnOfLimits(SearchDetails details)
    {
        if (!details.Termination.IsOptimal)
        {
            log.Warn(
                "A limit or a solver error ended a search early. "
                    + "Its solution is verified, but may be less extreme than the best."
            );
        }
        if (details.Trim is { IsOptimal: false })
        {
            log.Warn(
                "A limit or a solver error kept a plan from being rid of its waste. "
                    + "It is verified, but a cheaper plan may have the same axis values."
            );
        }
    }

    private void Record(SearchEntry entry, Solution? alternative = null)
    {
        searches.Add(entry);
        foreach (var listener in listeners)
            listener.SearchRecorded(entry, alternative);
    }

    private static Outcome FailureOf(SearchResult result) =>
        result.Status switch
        {
            SearchStatus.Unbounded => Outcome.Unbounded,
            SearchStatus.Rejected or SearchStatus.Infeasible => Outcome.Rejected,
            _ => Outcome.TimeLimit,
        };

    private static SearchEntry Entry(Outcome outcome, SearchResult result) =>
        new(outcome, result.Details().UnscaledWeights, result.Solution?.UnscaledPoint() ?? [])
        {
            IsOfQuery = result.Answer is null ? null : true,
            Objective = result.Solution?.Objective,
            Bound = double.IsFinite(result.Bound) ? result.Bound : null,
            Seconds = result.Details().Termination.Seconds,
        };
}
