namespace NearOpt.Region;

/// <summary>Turns the point that a solver holds into verified values, whatever status came with it.</summary>
/// <param name="solved">The model that was solved, with the costs that were used.</param>
/// <param name="faultOf">The verification, of values for all variables of <paramref name="solved"/>.</param>
/// <param name="solver">For mending a MILP's point.</param>
internal sealed class PointChecker(LinearModel solved, Func<double[], string?> faultOf, ISolverBackend solver)
{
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
        if (solved.HasIntegers && Mend(tidy, request, cancellation) is { } mended && faultOf(mended) is null)
            return mended;
        double[] raw = [.. result.Values];
        return faultOf(raw) is null ? raw : null;
    }

    // An integer that is off by 1e-6 lets a large big-M row leak. With the integers whole, the rest is an LP.
    private double[]? Mend(double[] values, SolveRequest request, CancellationToken cancellation)
    {
        if (!values.All(double.IsFinite))
            return null;
        using var session = solver.Load(
            solved.With(
                lower: [.. solved.Lower.Select((bound, j) => solved.IsInteger[j] ? Math.Round(values[j]) : bound)],
                upper: [.. solved.Upper.Select((bound, j) => solved.IsInteger[j] ? Math.Round(values[j]) : bound)],
                isInteger: new bool[values.Length].Freeze()
            )
        );
        var result = session.Solve(new() { TimeLimit = request.TimeLimit }, cancellation);
        return result.Status == SolveStatus.Optimal ? Verifier.Tidy(solved, result.Values.AsSpan()) : null;
    }
}
