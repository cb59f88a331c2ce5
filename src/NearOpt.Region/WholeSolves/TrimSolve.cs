namespace NearOpt.Region;

/// <summary>Answers a trim with the whole model: first the least cost, then the tie.</summary>
internal sealed class TrimSolve : IDisposable
{
    // A MILP may stop this near to the least cost, as a share of the room under the budget.
    private const double MipAccuracy = 1e-3;

    // A tie is mostly a free axis, which the root of the tree settles.
    private const int MostNodesForTie = 100;

    private readonly SearchSetup setup;
    private readonly RegionShape shape;
    private readonly Query query;
    private readonly Limits limits;
    private readonly LinearModel model;
    private readonly ISolverSession session;

    // Its duals say which other solutions are as cheap. Null if the start was the cheapest.
    private SolveResult? latest;

    public TrimSolve(SearchSetup setup, Query query, Limits limits)
    {
        this.setup = setup;
        shape = setup.Shape;
        this.query = query;
        this.limits = limits;
        var draft = new ModelDraft(shape.WithBudget);
        query.AddCeilings(draft, shape.Axes);
        model = draft.Build();
        session = setup.Solver.Load(model);
    }

    private int BudgetRow => shape.WithBudget.RowCount - 1;

    public Answer Run(IAlgorithmChoice forCost, IAlgorithmChoice forTie)
    {
        var cheapest = query.IsStartCheapest
            ? query.Start! with
            {
                Termination = Termination.Optimal,
            }
            : Cheapest(forCost);
        return cheapest.Termination.IsOptimal && query.BreaksTie ? BreakTie(cheapest, forTie) : cheapest;
    }

    public void Dispose() => session.Dispose();

    private Answer Cheapest(IAlgorithmChoice algorithm)
    {
        var answer = algorithm.Solve([], query.Start?.Basis is not null, Attempt, CostOf);
        if (answer.HasSolution || answer.Termination.Reason == SolveStatus.LimitReached)
            return answer;

        // A start proves that there is a solution, so the solver's noise has hidden it.
        if (query.Start is not null)
            return Attempt(new() { FromScratch = true, Careful = true }).Answer;
        return answer.Termination.Reason == SolveStatus.Infeasible || latest!.Status == SolveStatus.Optimal
            ? new(Answer.NothingBelow)
            : answer;

        (Answer Answer, SolveResult Raw) Attempt(SolveRequest request)
        {
            // The cheapest solution needs no budget, and that dense row would hinder presolve.
            if (request.FromScratch)
                CapCost(double.PositiveInfinity);
            request = request with { AbsoluteGap = MipAccuracy * setup.Room, NodeLimit = query.NodeLimit };
            return Solve(model, request, query.Start);
        }
    }

    private Answer BreakTie(Answer cheapest, IAlgorithmChoice algorithm)
    {
        var factor = query.Goal.Normaliser(shape.Axes);
        var costs = shape.Axes.Spread([.. query.Goal.Weights.Select(weight => factor * weight)], model.VariableCount);
        shape.DropConstants(costs);
        session.SetCosts(costs);
        if (latest is not null && !model.HasIntegers)
            OptimalFace.Impose(session, model, latest);
        CapCost(CostOf(cheapest));

        var tie = model.With(costs: costs.Freeze(), rowUpper: model.RowUpper.SetItem(BudgetRow, CostOf(cheapest)));
        var smallest = algorithm.Solve(
            [],
            cheapest.Basis is not null,
            request => Solve(tie, request with { NodeLimit = MostNodesForTie }, cheapest),
            answer => query.Goal.ValueAt(answer.Point)
        );
        var wins = smallest.HasSolution && query.WinsTie(smallest.Point.AsSpan(), cheapest.Point.AsSpan());
        return wins ? smallest with { Termination = Termination.Optimal } : cheapest;
    }

    private double CostOf(Answer answer) => shape.Objective.SolverValueOf(answer.Values.AsSpan());

    private void CapCost(double most) => session.SetRowBounds([BudgetRow], [double.NegativeInfinity], [most]);

    private (Answer Answer, SolveResult Raw) Solve(LinearModel held, SolveRequest request, Answer? start)
    {
        request = request with
        {
            Start = start?.Values ?? [],
            Basis = request.FromScratch ? null : start?.Basis?.ExtendedTo(model.VariableCount, model.RowCount),
        };
        var result = new VerifiedSolve(held, values => shape.FaultOf(values), setup.Solver).Run(
            session,
            request,
            limits
        );
        latest = result.Raw;
        return (Answer.Of(shape, result), result.Raw);
    }
}
