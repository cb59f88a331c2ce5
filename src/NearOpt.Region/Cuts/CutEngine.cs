namespace NearOpt.Region;

/// <summary>Answers a region's queries by Benders decomposition, without ever solving the whole model.</summary>
/// <param name="setup">The region.</param>
/// <param name="masters">States each query for the decomposition.</param>
/// <param name="benders">This worker's.</param>
/// <param name="trial">Limits their work.</param>
/// <param name="progress">Hears how far a solve's bounds are apart, as a share.</param>
internal sealed class CutEngine(
    SearchSetup setup,
    MasterMaker masters,
    BendersSolver benders,
    CutTrial trial,
    IProgress<double>? progress
) : IEngine
{
    public const string OwnName = "cuts";

    public string Name => OwnName;

    // With integers, cuts prove too little for an exact answer. They know only the least cost of a design, so they can
    // neither raise the cost nor hold it in a row.
    public bool Takes(Query query) =>
        !trial.IsOver
        && (query.IsRough || !setup.Shape.Model.HasIntegers)
        && query.Own is null or { HasCostInRows: false, CostWeight: >= 0 };

    public Answer Solve(Query query, Limits limits)
    {
        var workBefore = benders.Work;
        limits = limits with { Work = trial.Allowance };
        var answer = query switch
        {
            { Own: { } own } => Formulated(query, own, limits),
            { MinimisesCost: true } => Trim(query, limits),
            _ => Search(query, limits),
        };
        var ending = trial.Judge(answer.Termination with { Work = benders.Work - workBefore });

        // The next engine would spend whole solves on a direction that is no better than another.
        var isDropped = query.IsRough && ending.Reason == SolveStatus.Failed && !trial.IsOver;
        return isDropped ? Drop(query, ending.Detail, ending.Work) : answer with { Termination = ending };
    }

    public double[]? Predict(Query query, Limits limits) =>
        benders.HasCuts && benders.Predict(masters.Search(query), limits).Design is { } design
            ? masters.PointOf(design)
            : null;

    public void Dispose() { }

    private Answer Search(Query query, Limits limits)
    {
        var problem = masters.Search(query);
        var result = benders.Solve(problem, limits, progress);
        var hasGained = result.Design != problem.Known[0].Design;
        var design = result.Termination.IsOptimal || hasGained ? result.Design : null;
        return masters.WithBoundOf(Complete(query, design, result.Termination, limits), query, result);
    }

    private Answer Formulated(Query query, Formulation own, Limits limits)
    {
        var (problem, factor, constant) = masters.Formulated(own, query.Start);
        var result = benders.Solve(problem, limits, progress);
        var ending = result.Termination with { Bound = constant + result.Termination.Bound / factor };
        if (ending.Reason == SolveStatus.Infeasible && query.Start is null)
            return new(ending with { Bound = null });
        var answer = Complete(query, result.Design, ending, limits);
        var design = masters.Parts.DesignModel;
        return answer.HasSolution
            ? answer.Within(own, setup, result.Design![design.VariableCount..]) with
            {
                Duals = ending.IsOptimal ? [.. result.Duals.Skip(design.RowCount).Select(dual => dual / factor)] : [],
            }
            : answer;
    }

    // The anchor answers any search, but need not lie under a trim's ceilings.
    private Answer Drop(Query query, string reason, long work) =>
        query.MinimisesCost
            ? new(Answer.NothingBelow with { Detail = reason, Work = work }) { WhyDropped = reason }
            : setup.Anchor with
            {
                Termination = Termination.Optimal with { Work = work },
                IsLean = true,
                WhyDropped = reason,
            };

    private Answer Trim(Query query, Limits limits)
    {
        var workBefore = benders.Work;
        var start = query.Start is { } known ? masters.DesignOf(known) : default;
        var cheapest = query.IsStartCheapest
            ? new(Termination.Optimal) { Design = start.Design, Cost = start.Cost }
            : benders.Solve(masters.Cheapest(query), limits, progress);
        if (cheapest.Termination is { Reason: SolveStatus.Infeasible } or { Limit: SolveLimit.Cutoff })
            return new(query.Start is null ? Answer.NothingBelow : Termination.Failure("rounding hid the start"));

        var best =
            cheapest.Termination.IsOptimal && query is { BreaksTie: true, IsRough: false }
                ? BreakTie(query, cheapest, limits.Less(benders.Work - workBefore))
                : cheapest;
        var ending = best.Termination with { Bound = null };
        var isStart =
            query.Start is not null && best.Design.AsSpan().SequenceEqual(start.Design) && best.Cost == start.Cost;
        return isStart ? query.Start! with { Termination = ending } : Complete(query, best.Design, ending, limits);
    }

    private BendersResult BreakTie(Query query, BendersResult cheapest, Limits limits)
    {
        var smallest = benders.Solve(masters.Tie(query, (cheapest.Design!, cheapest.Cost)), limits);

        // Only rounding can shut out the design that is known to be there, and then it has no equal.
        if (smallest.Termination.Reason == SolveStatus.Infeasible || smallest.Design is null)
            return cheapest;
        var wins = query.WinsTie(masters.PointOf(smallest.Design), masters.PointOf(cheapest.Design!));
        return wins ? smallest : cheapest with { Termination = smallest.Termination };
    }

    // The design's verified solution, with the ending of the loop that found it.
    private Answer Complete(Query query, double[]? design, Termination ending, Limits limits)
    {
        if (ending.Reason == SolveStatus.Infeasible)
            return new(Termination.Failure(ending.Detail));
        if (design is null)
            return new(ending);
        var (completion, values) = benders.Complete(design, limits.WithGrace(), shrinks: query.IsRough);
        var answer = completion.IsOptimal ? Answer.CheckTidied(setup.Shape, values) : null;
        if (answer is { HasSolution: true })
            return answer with { Termination = ending, IsLean = query.IsRough && ending.IsOptimal };
        if (completion.IsOutOfTime || !ending.IsOptimal)
            return new(ending.IsOptimal ? completion : ending);
        return new(Termination.Failure("the best design had no verified solution"));
    }
}
