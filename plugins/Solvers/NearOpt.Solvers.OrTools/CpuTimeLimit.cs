namespace NearOpt.Solvers.OrTools;

/// <summary>
/// Gives a wall time to CLP and CBC, which count the CPU time of the whole process and so stop early beside other
/// workers. OR-Tools has no way to change their clock, so a solve that stops early is run again for the time left.
/// </summary>
internal static class CpuTimeLimit
{
    // What is left after this share is not worth another start.
    private const double NearlyAll = 0.9;

    // CBC cannot go on where it stopped, so it first gets only this share, to learn how fast its clock runs.
    private const double TrialShare = 0.1;

    /// <param name="limit">The wall time.</param>
    /// <param name="canContinue">Whether an attempt starts from where the last one stopped.</param>
    /// <param name="attempt">Solves with this much time on the solver's own clock.</param>
    /// <param name="wallClock">Measures the wall time.</param>
    /// <returns>Every attempt's result. All but the last reached their limit.</returns>
    public static List<SolveResult> Spend(
        TimeSpan limit,
        bool canContinue,
        Func<TimeSpan, SolveResult> attempt,
        TimeProvider wallClock
    )
    {
        var results = new List<SolveResult>();
        var start = wallClock.GetTimestamp();
        var allowance = canContinue ? limit : TrialShare * limit;
        while (true)
        {
            var before = wallClock.GetElapsedTime(start);
            results.Add(attempt(allowance));
            var spent = wallClock.GetElapsedTime(start);
            if (results[^1].Status != SolveStatus.LimitReached || spent >= NearlyAll * limit)
                return results;
            var busyCores = Math.Clamp(allowance / (spent - before), 1, Environment.ProcessorCount);
            allowance = (limit - spent) * (canContinue ? 1 : busyCores);
        }
    }
}
