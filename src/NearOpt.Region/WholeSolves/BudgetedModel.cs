using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>The whole model with its budget row, which stays loaded in the solver between searches.</summary>
internal sealed class BudgetedModel(SearchSetup setup) : IDisposable
{
    private readonly RegionShape shape = setup.Shape;
    private ISolverSession? session;
    private Basis? basis = setup.Anchor.Basis;
    private bool sessionHoldsBasis;

    /// <summary>One attempt.</summary>
    public (Answer Answer, SolveResult Raw) Search(Query query, SolveRequest request, Limits limits)
    {
        var goal = query.Goal;
        if (!goal.IsLinear)
            return SearchAfresh(shape.WithBudget, query, request, limits);

        var costs = shape.Axes.Spread(goal.Weights.AsSpan(), shape.Model.VariableCount);
        TensorPrimitives.Multiply(costs, goal.Normaliser(shape.Axes), costs);
        shape.DropConstants(costs);
        session ??= setup.Solver.Load(shape.WithBudget);
        session.SetCosts(costs);
        request = request with { Basis = request.FromScratch || sessionHoldsBasis ? null : basis };

        var solve = new GoalSolve(setup, query, shape.WithBudget.With(costs: costs.Freeze()));
        var (answer, raw) = solve.Run(session, request, limits);
        sessionHoldsBasis = raw.Status == SolveStatus.Optimal;
        basis = raw.Basis ?? basis;
        return (answer, raw);
    }

    /// <summary>
    /// The last resort: from scratch, with care, and with a hair of room where the solver's own noise may have left
    /// none.
    /// </summary>
    public Answer Retry(Query query, Limits limits) =>
        SearchAfresh(shape.WithRoom(), query, new() { FromScratch = true, Careful = true }, limits).Answer;

    /// <summary>
    /// Goes on from the query's start, with the goal measured from the anchor so that a MILP's gap is too.
    /// </summary>
    public Answer Sharpen(Query query, Limits limits)
    {
        var factor = query.Goal.Normaliser(shape.Axes);
        var draft = new ModelDraft(shape.WithBudget);
        query.Goal.Impose(draft, shape.Axes, factor);
        draft.AddVariable(1, 1, cost: -factor * query.Goal.ValueAt(setup.Anchor.Point));
        var model = draft.Build();
        using var own = setup.Solver.Load(model);
        return new GoalSolve(setup, query, model).Run(own, new(), limits).Answer;
    }

    public void Dispose() => session?.Dispose();

    private (Answer Answer, SolveResult Raw) SearchAfresh(
        LinearModel region,
        Query query,
        SolveRequest request,
        Limits limits
    )
    {
        var draft = new ModelDraft(region);
        query.Goal.Impose(draft, shape.Axes, query.Goal.Normaliser(shape.Axes));
        shape.DropConstants(draft.Costs);
        var model = draft.Build();
        if (!request.FromScratch)
            request = request with { Basis = basis?.ExtendedTo(model.VariableCount, model.RowCount) };
        using var own = setup.Solver.Load(model);

        // Tidying then moves fixed variables back to their exact values.
        var count = shape.Model.VariableCount;
        var exact = model.With(
            lower: [.. shape.Constrained.Lower, .. model.Lower[count..]],
            upper: [.. shape.Constrained.Upper, .. model.Upper[count..]]
        );
        return new GoalSolve(setup, query, exact).Run(own, request, limits);
    }
}
