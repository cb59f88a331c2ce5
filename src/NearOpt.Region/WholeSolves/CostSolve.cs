namespace NearOpt.Region;

/// <summary>Answers a <see cref="CostGoal"/> with the whole model: first the least cost, then the tie.</summary>
internal sealed class CostSolve : IDisposable
{
    // A MILP may stop this near to the least cost, as a share of the room under the budget.
    private const double MipAccuracy = 1e-3;

    // A tie is mostly a free axis, which the root of the tree settles.
    private const int MostNodesForTie = 100;

    // A start that needs more pivots than this is further from the answer than a cold solve. Where presolve removes
    // most rows, only the cold solve's own count shows that.
    private const double MostWarmIterationsPerRow = 0.25;
    private const double MostWarmIterationsPerCold = 0.5;
    private const int FewestWarmIterations = 1000;

    private readonly SearchSetup setup;
    private readonly RegionShape shape;
    private readonly CostGoal goal;
    private readonly Deadline deadline;
    private readonly CancellationToken cancellation;
    private readonly LinearModel model;
    private readonly ISolverSession session;

    // Its duals say which other solutions are as cheap. Null if the start was the cheapest.
    private SolveResult? latest;

    public CostSolve(SearchSetup setup, CostGoal goal, Deadline deadline, CancellationToken cancellation)
    {
        this.setup = setup;
        shape = setup.Shape;
        this.goal = goal;
        this.deadline = deadline;
        this.cancellation = cancellation;

        var draft = new ModelDraft(shape.WithBudget);
        goal.AddRows(draft, shape.Axes);
        if (goal is { HoldsAxes: true, Start.Values: var start })
        {
            var own = Enumerable.Range(0, Math.Min(start.Length, goal.FirstHelper));
            foreach (var j in own.Where(j => shape.Model.IsInteger[j]))
                draft.Lower[j] = draft.Upper[j] = start[j];
        }
        var holdsAllIntegers = goal.HoldsAxes && !shape.Model.IsInteger.Skip(goal.FirstHelper).Contains(true);
        model = holdsAllIntegers ? draft.Build().Relaxed() : draft.Build();
        session = BalancedSession.Load(setup.Solver, model);
    }

    private int BudgetRow => shape.WithBudget.RowCount - 1;

    public Answer Run()
    {
        var cheapest = goal.IsStartCheapest ? goal.Start! : Cheapest();
        return cheapest.IsComplete && !goal.TieBreak.IsEmpty ? BreakTie(cheapest) : cheapest;
    }

    public void Dispose() => session.Dispose();

    private Answer Cheapest()
    {
        if (goal.Start is { Basis: not null } start && Solve(model, WarmFrom(start)) is { IsComplete: true } warm)
            return warm;

        // The cheapest solution needs no budget, and that dense row would hinder presolve.
        CapCost(double.PositiveInfinity);
        var cold = new SolveRequest
        {
            FromScratch = true,
            Algorithm = shape.Settings.Resolve == ResolveMode.Barrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic,
            Start = goal.Start?.Values ?? [],
            AbsoluteGap = MipAccuracy * setup.Room,
        };
        var answer = Solve(model, cold);
        // A start proves that there is a solution, so the solver's noise has hidden it.
        return answer.Status == SearchStatus.Rejected && goal.Start is not null
            ? Solve(model, cold with { Careful = true })
            : answer;
    }

    private Answer BreakTie(Answer cheapest)
    {
        var normaliser = new Goal(goal.TieBreak).Normaliser(shape.Axes);
        var costs = shape.Axes.Spread([.. goal.TieBreak.Select(weight => normaliser * weight)], model.VariableCount);
        shape.DropConstants(costs);
        session.SetCosts(costs);
        if (latest is not null && !model.HasIntegers)
            OptimalFace.Impose(session, model, latest);
        var least = shape.Objective.SolverValueOf(cheapest.Values.AsSpan());
        CapCost(least);

        var tie = model.With(costs: costs.Freeze(), rowUpper: model.RowUpper.SetItem(BudgetRow, least));
        var request = cheapest.Basis is null ? new() : WarmFrom(cheapest);
        var smallest = Solve(tie, request with { Start = cheapest.Values, NodeLimit = MostNodesForTie });
        if (!smallest.IsSolved && request.IterationLimit is not null)
            smallest = Solve(tie, new() { FromScratch = true });
        return smallest.IsSolved && goal.WinsTie(smallest.Point.AsSpan(), cheapest.Point.AsSpan())
            ? smallest with
            {
                IsCutShort = false,
            }
            : cheapest;
    }

    // The start is feasible, which suits the primal simplex.
    private SolveRequest WarmFrom(Answer start) =>
        new()
        {
            Algorithm = LpAlgorithm.PrimalSimplex,
            Basis = start.Basis?.ExtendedTo(model.VariableCount, model.RowCount),
            IterationLimit = MostWarmIterations(),
        };

    private long MostWarmIterations()
    {
        var byRows = MostWarmIterationsPerRow * model.RowCount;
        var byColdSolve = MostWarmIterationsPerCold * setup.ColdIterations ?? byRows;
        return Math.Max(FewestWarmIterations, (long)Math.Min(byRows, byColdSolve));
    }

    private void CapCost(double most) => session.SetRowBounds([BudgetRow], [double.NegativeInfinity], [most]);

    private Answer Solve(LinearModel held, SolveRequest request)
    {
        if (deadline.HasPassed)
            return Answer.OutOfTime;
        request = request with { TimeLimit = deadline.Left };
        var checker = new PointChecker(held, values => shape.FaultOf(values), setup.Solver);
        var result = checker.Solve(session, request, cancellation);
        latest = result;
        if (checker.Accept(result, request, out var problem, cancellation) is { } values)
            return Answer.Solved(shape, values.Freeze()) with
            {
                Basis = result.Basis,
                IsCutShort = result.Status != SolveStatus.Optimal,
            };
        return result.Status switch
        {
            SolveStatus.LimitReached => Answer.OutOfTime,
            SolveStatus.Infeasible => new(SearchStatus.Rejected) { Reason = "no plan has so little of every axis" },
            _ => new(SearchStatus.Rejected) { Reason = problem },
        };
    }
}
