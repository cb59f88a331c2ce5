namespace NearOpt.Region;

/// <summary>
/// Answers rough queries with the whole model and no budget row. The optimum under a ceiling is lean by construction,
/// and the dual simplex reaches it from the anchor's basis, since a ceiling only moves a bound.
/// </summary>
/// <param name="setup">The region.</param>
/// <param name="cold">Finds the anchor's basis, if it came without one.</param>
internal sealed class CeilingEngine(SearchSetup setup, LpAlgorithm cold) : IEngine
{
    public const SolverCapabilities Needs = SolverCapabilities.Basis | SolverCapabilities.Duals;

    private readonly RegionShape shape = setup.Shape;
    private Basis? start;

    public string Name => "ceilings";

    private LinearModel Priced => field ??= WithTieBreak();

    public bool Takes(Query query) => query.IsRough && !shape.Model.HasIntegers;

    public Answer Solve(Query query, Limits limits)
    {
        if (start is null && FindStart(limits) is { IsOptimal: false } noStart)
            return new(noStart);
        using var walk = new CeilingWalk(setup, WithCeilings(query), start!, limits);
        var answer = query.MinimisesCost ? walk.Once() : walk.Lower(query.Goal);
        var ending = answer.Termination with { Work = setup.WholeSolveWork };
        return answer with { Termination = ending, IsLean = answer.HasSolution, Basis = null };
    }

    public void Dispose() { }

    private LinearModel WithTieBreak()
    {
        var share = Query.RoughTieBreak * setup.Room / shape.Axes.Count;
        double[] weights = [.. setup.Anchor.Point.Select(size => size > 0 ? share / Math.Max(1, size) : 0)];
        var prices = shape.Axes.Spread(weights, shape.Model.VariableCount);
        var model = shape.Constrained;
        return model.With(costs: [.. model.Costs.Zip(prices, (cost, price) => cost == 0 ? price : cost)]);
    }

    // A trim's own, or one on a search's goal, which the walk lowers.
    private LinearModel WithCeilings(Query query)
    {
        var draft = new ModelDraft(Priced);
        if (query.MinimisesCost)
        {
            query.AddCeilings(draft, shape.Axes);
            return draft.Build();
        }
        var goal = query.Goal;
        draft.AddDense(shape.Axes.Spread(goal.Weights.AsSpan(), Priced.VariableCount), goal.Normaliser(shape.Axes));
        draft.EndRow(double.NegativeInfinity, double.PositiveInfinity);
        return draft.Build();
    }

    // The tie-break's prices can make the anchor's own basis a few pivots from optimal.
    private Termination FindStart(Limits limits)
    {
        using var session = setup.Solver.Load(Priced);
        var basis = setup.Cheapest.Basis?.ExtendedTo(Priced.VariableCount, Priced.RowCount);
        var algorithm = basis is null ? cold : LpAlgorithm.PrimalSimplex;
        var result = session.Solve(new() { Algorithm = algorithm, Basis = basis }, limits);
        start = result.Status == SolveStatus.Optimal ? result.Basis : null;
        return start is not null || result.Status == SolveStatus.LimitReached
            ? Termination.Of(result)
            : Termination.Failure("the solver gave no basis for the optimum");
    }
}
