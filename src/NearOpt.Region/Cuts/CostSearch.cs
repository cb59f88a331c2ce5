namespace NearOpt.Region;

/// <summary>Answers a <see cref="CostGoal"/> by cuts: first the least cost, then the tie.</summary>
internal sealed class CostSearch(CutPlan plan, CostSurface surface, CostGoal goal, Allowance allowance)
{
    // The least cost is found to this share of the room under the budget.
    private const double Accuracy = 1e-6;

    private readonly int size = plan.Anchor.Design.Length;

    /// <summary>Null when the cuts stall or fail, find no such design, or the allowance runs out.</summary>
    public Answer? Run()
    {
        if (!surface.HasBasis && surface.Evaluate(plan.Anchor.Design, allowance) is null)
            return null;
        var start = goal.Start is { } known ? plan.Parts.DesignOf(known.Values) : null;
        var cheapest = goal.IsStartCheapest
            ? Evaluation.WithoutSlope(start!, plan.CostOf(goal.Start!.Values))
            : Cheapest(start ?? CheapestMix());
        if (cheapest is null)
            return null;
        var design = goal.TieBreak.IsEmpty ? cheapest.Design : BreakTie(cheapest);
        if (design == start)
            return goal.Start! with { Lessons = [], Seconds = 0 };
        return design is null ? null : plan.Realise(surface, design, allowance);
    }

    private Evaluation? Cheapest(double[] start)
    {
        var accuracy = Math.Max(Accuracy * plan.Room, plan.CostNoise);
        return new CostDescent(surface, plan.Setup.Solver, Rows(double.PositiveInfinity), _ => accuracy).Run(
            start,
            allowance
        );
    }

    // Kelley's method: the master's smallest design within the cost is tried until it really costs no more.
    private double[]? BreakTie(Evaluation cheapest)
    {
        var tie = new Goal(goal.TieBreak);
        var draft = Rows(cheapest.Cost + plan.CostNoise / 2);
        tie.Impose(draft, plan.Axes, tie.Normaliser(plan.Axes));
        using var master = new Master(surface, draft, cheapest.Design, plan.Setup.Solver);
        var point = plan.Axes.PointOf(cheapest.Design);
        for (var step = 0; step < CutRules.MostSteps(size) && !allowance.Deadline.HasPassed; step++)
        {
            // Only rounding can shut out the design that is known to be there, and then it has no equal.
            if (!master.Solve(allowance.Cancellation) || !goal.WinsTie(plan.Axes.PointOf(master.Design), point))
                return cheapest.Design;
            if (surface.Evaluate(master.Design, allowance, cutoff: cheapest.Cost + plan.Room) is not { } evaluation)
                return null;
            if (evaluation.Cost <= cheapest.Cost + plan.CostNoise)
                return evaluation.Design;
            if (!master.IsCutOffBy(evaluation))
                return null;
        }
        return null;
    }

    private ModelDraft Rows(double mostCost)
    {
        var draft = Master.Draft(plan.Parts, double.NegativeInfinity, mostCost);
        goal.AddRows(draft, plan.Axes, plan.Origin.AsSpan());
        return draft;
    }

    // Cost is convex, so a mix of evaluated designs is feasible and costs at most the mix of their costs.
    private double[] CheapestMix()
    {
        List<Evaluation> designs = [plan.Anchor, .. surface.Known.Where(plan.Parts.Allows)];
        var points = designs.ConvertAll(evaluation => plan.Axes.PointOf(evaluation.Design));
        var draft = new ModelDraft();
        foreach (var evaluation in designs)
            draft.AddVariable(0, 1, (evaluation.Cost - plan.Anchor.Cost) / Math.Max(plan.Room, plan.CostNoise));
        draft.AddDense(Arrays.Filled(designs.Count, 1.0));
        draft.EndRow(1, 1);
        for (var axis = 0; axis < plan.Axes.Count; axis++)
        {
            draft.AddDense([.. points.Select(point => point[axis])]);
            draft.EndRow(double.NegativeInfinity, goal.Ceiling[axis] - plan.Origin[axis]);
        }

        using var session = plan.Setup.Solver.Load(draft.Build());
        var shares = session.Solve(new(), allowance.Cancellation);
        if (shares.Status != SolveStatus.Optimal)
            return plan.Anchor.Design;
        return
        [
            .. Enumerable
                .Range(0, size)
                .Select(k => designs.Zip(shares.Values, (part, share) => share * part.Design[k]).Sum()),
        ];
    }
}
