using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>The whole model with its budget row, which stays loaded in the solver between searches.</summary>
internal sealed class BudgetedModel(SearchSetup setup) : IDisposable
{
    private readonly RegionShape shape = setup.Shape;
    private readonly PricedStart priced = new(setup.Shape);
    private ISolverSession? session;
    private Basis? basis = setup.Basis;
    private bool sessionHoldsBasis;

    /// <summary>One attempt. A MILP may be given a solution to start from.</summary>
    public (Answer Answer, SolveResult Result) Search(
        Goal goal,
        WholeSolve attempt,
        Answer? start,
        CancellationToken cancellation
    )
    {
        var request = attempt.Request;
        if (!goal.IsLinear)
            return SearchAfresh(shape.WithBudget, goal, request, start, cancellation);

        var costs = shape.Axes.Spread(goal.Weights.AsSpan(), shape.Model.VariableCount);
        TensorPrimitives.Multiply(costs, goal.Normaliser(shape.Axes), costs);
        shape.DropConstants(costs);
        session ??= BalancedSession.Load(setup.Solver, shape.WithBudget);
        var earlierIterations = 0L;
        if (attempt.IsPriced)
        {
            var deadline = new Deadline(request.TimeLimit);
            var prepared = priced.Run(session, costs, attempt, cancellation);
            sessionHoldsBasis = prepared.Status == SolveStatus.Optimal;
            if (!sessionHoldsBasis || deadline.HasPassed)
                return (Answer.OutOfTime, new(SolveStatus.LimitReached));
            earlierIterations = prepared.Iterations;
            request = request with { TimeLimit = deadline.Left };
        }

        session.SetCosts(costs);
        request = request with { Basis = request.FromScratch || sessionHoldsBasis ? null : basis };
        var solve = new GoalSolve(setup, goal, shape.WithBudget.With(costs: costs.Freeze()));
        var (answer, result) = solve.Run(session, request, start, cancellation);
        sessionHoldsBasis = result.Status == SolveStatus.Optimal;
        basis = result.Basis ?? basis;
        priced.Observe(costs, result);
        return (answer, result with { Iterations = earlierIterations + result.Iterations });
    }

    /// <summary>
    /// The last resort: from scratch, with care, and with a hair of room where the solver's own noise may have left
    /// none.
    /// </summary>
    public Answer Retry(Goal goal, Answer? start, CancellationToken cancellation)
    {
        var request = new SolveRequest
        {
            TimeLimit = shape.Settings.TimeLimit,
            FromScratch = true,
            Careful = true,
        };
        return SearchAfresh(shape.WithRoom(), goal, request, start, cancellation).Answer;
    }

    /// <summary>Goes on from an answer, with the goal measured from the anchor so that a MILP's gap is too.</summary>
    public Answer Sharpen(Goal goal, Answer start, Deadline deadline, CancellationToken cancellation)
    {
        var factor = goal.Normaliser(shape.Axes);
        var draft = new ModelDraft(shape.WithBudget);
        goal.Impose(draft, shape.Axes, factor);
        draft.AddVariable(1, 1, cost: -factor * goal.ValueAt(setup.Anchor.Point));
        var model = draft.Build();
        using var own = BalancedSession.Load(setup.Solver, model);
        return new GoalSolve(setup, goal, model)
            .Run(own, new() { TimeLimit = deadline.Left }, start, cancellation)
            .Answer;
    }

    public void Dispose() => session?.Dispose();

    private (Answer Answer, SolveResult Result) SearchAfresh(
        LinearModel region,
        Goal goal,
        SolveRequest request,
        Answer? start,
        CancellationToken cancellation
    )
    {
        var draft = new ModelDraft(region);
        goal.Impose(draft, shape.Axes, goal.Normaliser(shape.Axes));
        shape.DropConstants(draft.Costs);
        var model = draft.Build();
        if (!request.FromScratch)
            request = request with { Basis = basis?.ExtendedTo(model.VariableCount, model.RowCount) };
        using var own = BalancedSession.Load(setup.Solver, model);

        // Tidying then moves fixed variables back to their exact values.
        var count = shape.Model.VariableCount;
        var exact = model.With(
            lower: [.. shape.Constrained.Lower, .. model.Lower[count..]],
            upper: [.. shape.Constrained.Upper, .. model.Upper[count..]]
        );
        return new GoalSolve(setup, goal, exact).Run(own, request, start, cancellation);
    }
}
