namespace NearOpt.Core.Tests;

/// <summary>The keys <c>cheapest</c> and <c>lean</c>.</summary>
internal sealed class FinishingTests
{
    // The store costs nothing and has no bound, and plants are charged through an accounting row.
    private const string Accounting = """
        Minimize
         total: invest + 3 bought
        Subject To
         charge: invest - cap_a - 1.1 cap_b = 0
         demand: a + b + bought = 10
         run_a: a - cap_a <= 0
         run_b: b - cap_b <= 0
         keep: 2 b - cap_store <= 0
        End
        """;

    private static readonly ExploreOptions LeanCapacities = new()
    {
        Explore = ["cap_*"],
        Gap = 0.05,
        Lean = true,
    };

    private static readonly ExploreOptions Summed = new()
    {
        Explore = [AxisSelection.Sum("firm", "cap0", "cap1"), "cap2", "cap3"],
        Gap = 0.4,
        Workers = 1,
    };

    [Test]
    public void Capacities_that_leave_the_budget_slack_are_run_cheaply([Values] bool cheapest)
    {
        var options = new ExploreOptions
        {
            Explore = ["cap_battery", "cap_cable"],
            Gap = 0.5,
            Method = "min-max",
            Cheapest = cheapest,
        };
        using var region = Regions.Open(TestRun.Island(), options);

        var worst = TestRun.Of(TestRun.Island(), options).Solutions.Max(plan => Waste.OfDispatch(region.Shape, plan));

        Assert.That(worst, cheapest ? Is.LessThan(1e3) : Is.GreaterThan(1e8));
    }

    [Test]
    public void No_search_leaves_waste(
        [Values] bool lean,
        [Values(ResolveMode.Dual, ResolveMode.Cuts)] ResolveMode mode
    )
    {
        var unspent = 0;
        foreach (var seed in Enumerable.Range(0, 20))
        {
            using var region = Regions.Open(
                RandomModels.Expansion(seed, 8),
                Summed with
                {
                    Lean = lean,
                    Resolve = mode,
                }
            );
            var room = Math.Abs(region.Shape.Budget - region.Optimum.Objective);
            var random = new Random(seed);
            for (var search = 0; search < 5; search++)
            {
                if (region.Search([random.Next(-1, 2), random.Next(-1, 2), random.Next(2)]).Solution is not { } plan)
                    continue;
                var waste = lean ? Waste.Surplus(region.Shape, plan) : Waste.OfDispatch(region.Shape, plan);
                Assert.That(waste, Is.LessThan(0.002 * room), $"seed {seed}");
                unspent += Math.Abs(region.Shape.Budget - plan.Objective) > 0.01 * room ? 1 : 0;
            }
        }
        Assert.That(unspent, Is.GreaterThan(10), "Only a plan that leaves the budget slack can waste it.");
    }

    [Test]
    public void A_search_that_the_budget_holds_back_takes_no_further_solve([Values] bool lean)
    {
        var solver = new WatchedSolver();
        var options = Summed with { Gap = 0.01, Lean = lean, Resolve = ResolveMode.Cold };
        using var region = Regions.Open(RandomModels.Expansion(2, 8), options, solver);

        region.Search([1, 1, 1]);

        Assert.That(solver.WholeSolves, Has.Count.EqualTo(1));
    }

    [Test]
    public void A_free_axis_falls_to_what_is_used([Values(ResolveMode.Cold, ResolveMode.Cuts)] ResolveMode mode)
    {
        var options = LeanCapacities with { Resolve = mode };
        using var region = Regions.Open(TestRun.Parse(Accounting), options);

        var plan = region.SearchLean([6, 50, 1000]).Solution!;

        Assert.That(plan.Point, Is.EqualTo(new[] { 6, 4, 8 }).Within(1e-5));
        Assert.That(plan.Objective, Is.EqualTo(10.4).Within(1e-5));
        Assert.That(region.SearchLean([1, 1, 1000]).Status, Is.EqualTo(SearchStatus.Rejected));
    }

    [Test]
    public void The_optimal_face_holds_every_optimum_and_nothing_else()
    {
        var model = TestRun.Parse(
            """
            Minimize
             cost: a + b + 2 dear
            Subject To
             demand: a + b + dear >= 4
            Bounds
             a <= 3
             b <= 9
             dear <= 9
            End
            """
        );
        using var session = Regions.Highs.Load(model);

        OptimalFace.Impose(session, model, session.Solve(new(), default));

        Assert.That(Least([-1, 0, 0]), Is.EqualTo(new[] { 3, 1, 0 }).Within(1e-9));
        Assert.That(Least([0, -1, -2]), Is.EqualTo(new[] { 0, 4, 0 }).Within(1e-9));

        double[] Least(double[] costs)
        {
            session.SetCosts(costs);
            return [.. session.Solve(new(), default).Values];
        }
    }

    [Test]
    public void A_warm_trim_gives_way_soon_where_presolve_makes_a_cold_solve_short()
    {
        var copies = Enumerable.Range(0, 20_000).Select(k => $" report{k}: copy{k} - a = 0\n");
        var model = TestRun.Parse(Accounting.Replace("End", string.Concat(copies) + "End", StringComparison.Ordinal));
        var solver = new WatchedSolver();
        var options = LeanCapacities with { Resolve = ResolveMode.Cold };
        using var region = Regions.Open(model, options, solver);

        region.SearchLean([6, 50, 1000]);

        var limits = solver.WholeSolves.Select(request => request.IterationLimit).OfType<long>();
        Assert.That(limits, Is.Not.Empty.And.All.LessThan(model.RowCount / 10));
    }

    [Test]
    public void Pushing_axes_up_takes_no_solve_when_plans_are_lean()
    {
        var solver = new WatchedSolver();
        using var region = Regions.Open(RandomModels.Expansion(2, 8), Summed with { Lean = true }, solver);

        var result = region.Search([-1, -2, 0]);

        Assert.That(result.Solution!.Point, Is.EqualTo(region.Optimum.Point));
        Assert.That(solver.WholeSolves, Is.Empty);
    }

    [Test]
    public void The_integers_that_are_no_axes_are_chosen_afresh()
    {
        var model = TestRun.Case("site_costs.lp");
        var options = new ExploreOptions
        {
            Explore = ["open*"],
            Method = "random-vector",
            Alternatives = 4,
            Workers = 1,
        };
        using var region = Regions.Open(model, options);

        var wastes = TestRun.Of(model, options).Solutions.Select(plan => Waste.OfDispatch(region.Shape, plan));

        Assert.That(wastes, Is.All.LessThan(2e-3 * (region.Shape.Budget - region.Optimum.Objective)));
    }

    [Test]
    public void Whole_units_are_trimmed_too([Values("random-vector", "max-distance", "pso")] string method)
    {
        var model = RandomModels.Expansion(2, 4, whole: true);
        var options = Summed with { Lean = true, Method = method, Alternatives = 3 };
        using var region = Regions.Open(model, options);

        var plans = TestRun.Of(model, options).Solutions;

        var room = region.Shape.Budget - region.Optimum.Objective;
        Assert.That(plans, Has.Count.EqualTo(4));
        Assert.That(plans.Select(plan => Waste.Surplus(region.Shape, plan)), Is.All.LessThan(0.01 * room));
    }
}
