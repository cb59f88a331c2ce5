namespace NearOpt.Core.Tests;

/// <summary>The loop and its cuts, against plain solves of seeded random LPs.</summary>
internal sealed class BendersSolverTests
{
    private static readonly Limits Unlimited = new();

    [Test]
    public void Every_cut_lies_below_the_true_cost_at_other_designs([Values(5, 20, 60)] int capacities)
    {
        var (optimality, feasibility) = (0, 0);
        foreach (var seed in Enumerable.Range(1, 4))
        {
            var model = RandomModels.Expansion(seed, 6, capacities: capacities);
            var parts = Regions.Split(model);
            var benders = Solver(parts);
            var best = benders.Solve(LeastCost(parts), Unlimited).Design!;
            var cuts = benders.TakeNewCuts().Evaluations.SelectMany(evaluation => evaluation.Cuts).ToList();
            optimality += cuts.Count(cut => !cut.IsFeasibility);
            feasibility += cuts.Count(cut => cut.IsFeasibility);

            foreach (var (design, cost) in FeasibleDesignsNear(best, model, parts, new(seed)))
            {
                var linked = parts.Subproblems.Single().LinkedIn(design);
                var ofBlock = cost - parts.Totals[0].Held - Regions.Dot(parts.DesignModel.Costs, design);
                var excesses = cuts.Select(cut => cut.ValueAt(linked) - (cut.IsFeasibility ? 0 : ofBlock));
                Assert.That(excesses.Max(), Is.LessThan(1e-8 * Math.Abs(cost)), $"seed {seed}");
            }
        }
        Assert.That(new[] { optimality, feasibility }, Is.All.Positive, "Both kinds must occur.");
    }

    [Test]
    public void A_loop_that_ran_out_of_work_has_valid_bounds_and_goes_on_to_the_optimum()
    {
        var model = RandomModels.Expansion(2, 200);
        var parts = Regions.Split(model);
        var optimum = parts.CostOf(Regions.OptimumOf(model).Value);
        var whole = Solver(parts);
        whole.Solve(LeastCost(parts), Unlimited);

        var benders = Solver(parts);
        var halfway = benders.Solve(LeastCost(parts), Unlimited with { Work = whole.Work / 2 });

        Assert.That(halfway.Termination.Limit, Is.EqualTo(SolveLimit.Work));
        Assert.That(optimum, Is.GreaterThan(halfway.Termination.Bound!).And.LessThan(halfway.Cost));
        Assert.That(benders.Solve(LeastCost(parts), Unlimited).Cost, Is.EqualTo(optimum).Within(1e-5).Percent);
    }

    [Test]
    public void An_inherited_basis_spares_the_cold_solve()
    {
        var model = RandomModels.Expansion(2, 1000);
        var parts = Regions.Split(model);
        var design = parts.DesignOf(Regions.OptimumOf(model).Values);
        var first = Solver(parts);
        first.Complete(design, Unlimited);

        var heir = Solver(parts, first.TakeNewCuts());

        Assert.That(heir.Complete(design, Unlimited).Ending.IsOptimal);
        Assert.That(heir.Work, Is.LessThan(first.Work / 10));
    }

    [Test]
    public void A_design_that_rounding_puts_beyond_the_budget_becomes_the_incumbent()
    {
        var draft = new ModelDraft();
        draft.AddVariable(0, 10, cost: -1);
        var incumbent = new Incumbent(new(draft.Build()) { Budget = 100, CostNoise = 1e-6 });
        incumbent.Consider(([1], 100), ([2], 100 + 1e-9), ([3], 101));

        Assert.That(incumbent.Design, Is.EqualTo([2.0]));
    }

    private static BendersSolver Solver(Decomposition parts, CutPool? earlier = null) =>
        new(parts, earlier ?? new(), Regions.Highs, new());

    private static MasterProblem LeastCost(Decomposition parts) =>
        new(parts.DesignModel.With(costs: [.. new double[parts.DesignModel.VariableCount]]))
        {
            CostWeight = 1,
            RelativeGap = 1e-8,
        };

    // Their costs come from the whole model with the capacities fixed.
    private static List<(double[] Design, double Cost)> FeasibleDesignsNear(
        double[] centre,
        LinearModel model,
        Decomposition parts,
        Random random
    )
    {
        var found = new List<(double[], double)>();
        for (var draw = 0; draw < 100 && found.Count < 8; draw++)
        {
            var draft = new ModelDraft(model);
            foreach (var (j, size) in Regions.Capacities(model).Zip(centre))
                draft.Lower[j] = draft.Upper[j] = Math.Min(
                    model.Upper[j],
                    size * (0.7 + random.NextDouble()) + 5 * random.NextDouble()
                );
            var held = draft.Build().With(model.Sense, model.Constant);
            if (OptimumSolve.Run(held, Regions.Highs, new(), Unlimited).Values is { IsEmpty: false } values)
                found.Add((parts.DesignOf(values), parts.CostOf(new Objective(model).ValueOf(values.AsSpan()))));
        }
        Assert.That(found, Is.Not.Empty);
        return found;
    }
}
