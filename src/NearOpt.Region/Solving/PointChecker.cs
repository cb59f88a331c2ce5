namespace NearOpt.Region;

/// <summary>Turns the point that a solver holds into verified values, whatever status came with it.</summary>
/// <param name="solved">The model that was solved, with the costs that were used.</param>
/// <param name="faultOf">The verification, of values for all variables of <paramref name="solved"/>.</param>
/// <param name="solver">For mending a MILP's point.</param>
internal sealed class PointChecker(LinearModel solved, Func<double[], string?> faultOf, ISolverBackend solver)
{
    /// <summary>Solves, and goes on by a <see cref="LeakSearch"/> where the result needs one.</summary>
    public SolveResult Solve(ISolverSession session, SolveRequest request, CancellationToken cancellation)
    {
        var search = new LeakSearch(solved, solver, request, cancellation);
        var result = session.Solve(request, cancellation);
        return LeakSearch.IsNeeded(solved, result) ? search.Improve(result) : result;
    }

    public double[]? Accept(
        SolveResult result,
        SolveRequest request,
        out string problem,
        CancellationToken cancellation
    )
    {
        problem =
            result.Message.Length > 0
                ? result.Message
                : $"the solver ended with the status {result.Status} and no point";
        if (result.Values.IsEmpty)
            return null;
        var tidy = Verifier.Tidy(solved, result.Values.AsSpan());
        if (faultOf(tidy) is not { } fault)
            return tidy;
        problem = fault;

        // An LP is solved more exactly than a MILP's nodes are.
        var mended = solved.HasIntegers
            ? WholePoints.Complete(solved, tidy, solver, request.TimeLimit, cancellation)
            : null;
        if (mended is not null && faultOf(mended) is null)
            return mended;
        double[] raw = [.. result.Values];
        return faultOf(raw) is null ? raw : null;
    }
}
