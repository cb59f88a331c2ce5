namespace NearOpt.Solving;

/// <summary>A model in a solver, with the tangents so far as its last rows.</summary>
internal sealed class OuterApproximation : IDisposable
{
    // A round halves the distance between the tangents around a solution, so tens are usual.
    private const int MostRounds = 1000;

    // By then the tangents are 1e12 times as steep as the first.
    private const int MostWidenings = 14;

    private readonly ISolverBackend solver;
    private int loaded;

    public OuterApproximation(LinearModel model, ISolverBackend solver, TangentSet tangents)
    {
        this.solver = solver;
        Tangents = tangents;
        var draft = new ModelDraft(model);
        foreach (var tangent in tangents.All)
        {
            draft.AddTerms(tangent.Columns, tangent.Values);
            draft.EndRow(tangent.Lower, double.PositiveInfinity);
        }
        loaded = tangents.All.Count;
        Session = solver.Load(draft.Build());
    }

    public ISolverSession Session { get; }

    public TangentSet Tangents { get; }

    /// <summary>Another model over the same variables, which shares the tangents with this one.</summary>
    public OuterApproximation For(LinearModel other) => new(other, solver, Tangents);

    /// <summary>Solves an LP, and adds tangents until its solution needs no more.</summary>
    /// <param name="model">What the session holds now, without the tangents.</param>
    /// <param name="request">For the first round.</param>
    /// <param name="limits">Bind all rounds together.</param>
    public SolveResult Refine(LinearModel model, SolveRequest request, Limits limits)
    {
        var onward = request with { FromScratch = false, Algorithm = LpAlgorithm.DualSimplex };
        var result = Solve(model, request, limits);
        for (var round = 0; result.Status == SolveStatus.Optimal && Tangents.Separate(result.Values); round++)
        {
            var priced = Tangents.Priced(result.Values);
            if (round == MostRounds)
                return new(SolveStatus.LimitReached) { Limit = SolveLimit.Work, Values = priced };

            // Handed its basis, HiGHS skips the exact pricing weights, which cost ten times the few pivots that follow.
            var basis = result.Basis?.ExtendedTo(model.VariableCount, model.RowCount + Tangents.All.Count);
            result = Solve(model, onward with { Basis = basis }, limits);
            if (result.Status == SolveStatus.Failed)
                result = Solve(model, onward with { FromScratch = true }, limits);
            if (result.Status == SolveStatus.LimitReached)
                return new(SolveStatus.LimitReached) { Limit = result.Limit, Values = priced };
        }
        return result with { Values = Tangents.Priced(result.Values) };
    }

    /// <summary>One round. It is unbounded only if it would be with all tangents.</summary>
    public SolveResult Solve(LinearModel model, SolveRequest request, Limits limits)
    {
        var result = SolveOnce(request, limits);
        if (!MayBeUnbounded(result) || HasImprovingRay(model, limits))
            return result;
        for (var widenings = 0; widenings < MostWidenings && MayBeUnbounded(result); widenings++)
        {
            Tangents.Widen(model);
            result = SolveOnce(request with { FromScratch = true, Basis = null }, limits);
        }
        return result.Status == SolveStatus.Unbounded
            ? new(SolveStatus.Failed) { Message = "the quadratic costs are too small beside the linear ones" }
            : result;
    }

    public void Dispose() => Session.Dispose();

    private static bool MayBeUnbounded(SolveResult result) =>
        result.Status is SolveStatus.Unbounded or SolveStatus.InfeasibleOrUnbounded;

    private SolveResult SolveOnce(SolveRequest request, Limits limits)
    {
        for (; loaded < Tangents.All.Count; loaded++)
        {
            var tangent = Tangents.All[loaded];
            Session.AddRow(tangent.Columns, tangent.Values, tangent.Lower, double.PositiveInfinity);
        }
        return Session.Solve(request, limits);
    }

    // Whether the objective falls without end along a direction in which nothing that is squared moves.
    private bool HasImprovingRay(LinearModel model, Limits limits)
    {
        var cone = new ModelDraft(
            model.With(
                lower: AtZero(model.Lower),
                upper: AtZero(model.Upper),
                rowLower: AtZero(model.RowLower),
                rowUpper: AtZero(model.RowUpper)
            )
        );
        foreach (var parabola in Tangents.Parabolas)
            cone.Lower[parabola.Argument] = cone.Upper[parabola.Argument] = 0;
        using var session = solver.Load(cone.Build().Relaxed());
        return MayBeUnbounded(session.Solve(new(), limits));

        static ImmutableArray<double> AtZero(ImmutableArray<double> bounds) =>
            [.. bounds.Select(bound => double.IsFinite(bound) ? 0 : bound)];
    }
}
