namespace NearOpt.Region;

/// <summary>
/// Says how much <see cref="Effort"/> each query may take by cuts. They are kept only while they take less than whole
/// solves would, and mostly work.
/// </summary>
/// <param name="wholeSolveWork">Infinite keeps them however slow they are.</param>
/// <param name="tuning">The thresholds.</param>
internal sealed class CutTrial(double wholeSolveWork, PolicyTuning tuning)
{
    private int queries;
    private int failures;
    private long spent;

    public bool IsOver { get; private set; }

    /// <summary>The most that the next query may take.</summary>
    public long Allowance => double.ConvertToInteger<long>((tuning.HeadStart + queries + 1) * wholeSolveWork - spent);

    /// <summary>Counts a query, and gives its ending, with the reason if it ends the trial.</summary>
    public Termination Judge(Termination ending)
    {
        queries++;
        spent += ending.Work;
        if (ending.Limit == SolveLimit.Work)
            return End("it took longer than whole solves would, and so it is not asked again");
        var hasFailed = ending.Reason == SolveStatus.Failed && double.IsFinite(wholeSolveWork);
        return hasFailed && ++failures > tuning.FreeFailures + tuning.FailureShare * queries
            ? End("it failed too often, and so it is not asked again")
            : ending;

        Termination End(string reason)
        {
            IsOver = true;
            return ending with { Detail = reason };
        }
    }
}
