namespace NearOpt.Infrastructure;

/// <summary>Solves, and turns the point that the solver holds into verified values, whatever its status.</summary>
/// <param name="model">What the session holds, with its present costs.</param>
/// <param name="faultOf">The verification, of values for all variables of <paramref name="model"/>.</param>
/// <param name="solver">For mending a MILP's point.</param>
public sealed class VerifiedSolve(LinearModel model, Func<double[], string?> faultOf, ISolverBackend solver)
{
    /// <summary>One solve, and more where a big-M leaks or a warm start has gathered errors.</summary>
    public VerifiedResult Run(ISolverSession session, SolveRequest request, Limits limits)
    {
        var result = session.Solve(request, limits);
        if (LeakSearch.IsNeeded(model, result))
            result = new LeakSearch(model, solver, request, limits).Improve(result);
        var verified = Check(result, limits);
        var isWarmAndWrong = verified.Values.IsEmpty && !request.FromScratch && result.Status == SolveStatus.Optimal;
        if (!isWarmAndWrong || result.Basis is null)
            return verified;

        // Rounding errors pile up over many warm pivots. A basis that is handed back is factorised afresh.
        var again = session.Solve(request with { Basis = result.Basis }, limits);
        return Check(again with { Iterations = result.Iterations + again.Iterations }, limits);
    }

    internal VerifiedResult Check(SolveResult result, Limits limits)
    {
        var ending = Termination.Of(result);
        if (result.Values.IsEmpty)
        {
            var silence = $"the solver ended with the status {result.Status} and no point";
            return new(ending with { Detail = ending.Detail.Length > 0 ? ending.Detail : silence }) { Raw = result };
        }

        var tidy = Verifier.Tidy(model, result.Values.AsSpan());
        var fault = faultOf(tidy);
        if ((fault is null ? tidy : Mended(tidy, [.. result.Values], limits)) is { } values)
            return new(ending) { Values = values.Freeze(), Raw = result };
        var reason = ending.IsOptimal ? SolveStatus.Failed : ending.Reason;
        return new(ending with { Reason = reason, Detail = fault! }) { Raw = result };
    }

    // An LP is solved more exactly than a MILP's nodes are, and tidying can upset a row with a large coefficient.
    private double[]? Mended(double[] tidy, double[] raw, Limits limits)
    {
        var completed = model.HasIntegers ? WholePoints.Complete(model, tidy, solver, limits) : null;
        if (completed is not null && faultOf(completed) is null)
            return completed;
        return faultOf(raw) is null ? raw : null;
    }
}
