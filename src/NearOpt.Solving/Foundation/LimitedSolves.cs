namespace NearOpt.Infrastructure;

/// <summary>The one way in which a solver is called.</summary>
public static class LimitedSolves
{
    /// <summary>Solves within the time that is left. A result that a limit has stopped says which.</summary>
    public static SolveResult Solve(this ISolverSession session, SolveRequest request, Limits limits)
    {
        if (limits.IsOutOfTime)
            return new(SolveStatus.LimitReached) { Limit = SolveLimit.Time };
        request = request with { TimeLimit = limits.TimeLeft };
        var result = session.Solve(request, limits.Cancellation);
        var isUntold = result is { Status: SolveStatus.LimitReached, Limit: SolveLimit.None };
        return isUntold ? result with { Limit = LimitBehind(result, request) } : result;
    }

    // Only the time limit binds every solver, so it is the likelier cause where a node limit was asked for too.
    private static SolveLimit LimitBehind(SolveResult result, SolveRequest request) =>
        request switch
        {
            _ when result.Iterations >= request.IterationLimit => SolveLimit.Work,
            { TimeLimit: null, NodeLimit: not null } => SolveLimit.Nodes,
            _ => SolveLimit.Time,
        };
}
