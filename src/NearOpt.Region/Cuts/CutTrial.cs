namespace NearOpt.Region;

/// <summary>
/// Keeps cuts only while they take less <see cref="Effort"/> than whole solves would, and mostly work.
/// </summary>
internal sealed class CutTrial(long wholeSolveWork, PolicyTuning tuning)
{
    private int queries;
    private int failures;

    public bool IsOver { get; private set; }

    /// <summary>Counts one more query, and gives the work that it may take when so much has been spent.</summary>
    public long Allow(long spent) =>
        double.ConvertToInteger<long>((tuning.HeadStart + ++queries) * (double)wholeSolveWork) - spent;

    /// <summary>The ending, with the reason if it ends the trial.</summary>
    public Termination Judge(Termination ending)
    {
        if (ending.Limit == SolveLimit.Work)
            return End("it took longer than whole solves would, and so it is not asked again");
        var hasFailed = ending.Reason == SolveStatus.Failed;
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
