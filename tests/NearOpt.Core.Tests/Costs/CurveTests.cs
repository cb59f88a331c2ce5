namespace NearOpt.Core.Tests;

/// <summary>Cost curves, fronts and what-ifs, against plain solves.</summary>
internal sealed class CurveTests
{
    private const string Sources = """
        Minimize
         cost: 4 sun + 6 gas + 9 oil
        Subject To
         demand: sun + gas + oil >= 10
         smoke: gas + 3 oil <= 50
        Bounds
         gas <= 4
        End
        """;

    private static readonly ExploreOptions Capacities = new() { Explore = ["cap*"], Workers = 1 };

    [Test]
    public async Task A_curve_has_the_corners_of_the_merit_order([Values] bool maximises)
    {
        var model = TestRun.Parse(Sources);
        var sign = maximises ? -1 : 1;
        model = model.With(
            maximises ? ObjectiveSense.Maximize : model.Sense,
            costs: [.. model.Costs.Select(cost => sign * cost)]
        );

        var curve = await TestRun.Explorer.CurvesAsync(model, new() { Explore = ["sun"], Gap = 1 }).SingleAsync();

        Assert.That(curve.Points.Select(point => point.Value), Is.EqualTo([0, 6, 10, 20]).Within(1e-6));
        Assert.That(curve.Points.Select(point => sign * point.Objective), Is.EqualTo([78, 48, 40, 80]).Within(1e-6));
    }

    [Test]
    public void Curves_agree_with_direct_solves_to_a_hundredth_of_the_room(
        [Range(1, 5)] int seed,
        [Values(ResolveMode.Cuts, ResolveMode.Cold)] ResolveMode mode
    )
    {
        var model = RandomModels.Expansion(seed, 48);
        using var region = Regions.Open(model, Capacities with { Resolve = mode });
        var room = Math.Abs(region.Shape.Budget - region.Optimum.Objective);

        foreach (var axis in new[] { 0, 2 })
        {
            var (curve, ending) = region.TradeOffs.Curve(axis);

            var range = region.FindRanges()[axis];
            Assert.That(ending.IsOptimal);
            Assert.That(
                new[] { curve.Points[0].Value, curve.Points[^1].Value },
                Is.EqualTo([range.Min, range.Max]).Within(1e-3)
            );
            foreach (var (left, right) in curve.Points.Zip(curve.Points.Skip(1)))
            {
                var direct = BestWith(model, axis, (left.Value + right.Value) / 2);
                Assert.That((left.Objective + right.Objective) / 2, Is.EqualTo(direct).Within(0.01 * room));
            }
        }
    }

    [Test]
    public async Task A_steep_last_piece_ends_at_its_own_cost_and_not_at_the_budget()
    {
        var model = TestRun.Parse(
            "Minimize\n c: x + 1.01 y + 1e5 z\nSubject To\n d: x + y + z >= 100\nBounds\n y <= 99.99995\nEnd"
        );

        var curve = await TestRun.Explorer.CurvesAsync(model, new() { Explore = ["x"] }).SingleAsync();

        Assert.That(curve.Points[0].Objective, Is.EqualTo(106).Within(1e-3));
    }

    [Test]
    public void With_integers_each_point_is_the_best_plan_with_its_value()
    {
        var model = RandomModels.Expansion(2, 12, whole: true);
        using var region = Regions.Open(model, Capacities);

        var points = region.TradeOffs.Curve(0).Curve.Points;

        Assert.That(points, Has.Length.AtLeast(6));
        Assert.That(
            points.Select(point => point.Objective),
            Is.EqualTo(points.Select(point => BestWith(model, 0, point.Value))).Within(0.02).Percent
        );
    }

    [Test]
    public async Task A_front_spends_even_shares_of_the_room()
    {
        var options = new ExploreOptions
        {
            Explore = ["sun"],
            Gap = 0.6,
            Method = "hsj",
            Alternatives = 1,
            Levels = 3,
        };

        var front = await TestRun.Explorer.FrontsAsync(TestRun.Parse(Sources), options).SingleAsync();

        Assert.That(front.Levels.Select(level => level.Objective), Is.EqualTo([48, 56, 64]).Within(1e-6));
        Assert.That(front.Levels.Select(level => level.Point[0]), Is.EqualTo([6, 4.4, 2.8]).Within(1e-6));
    }

    [Test]
    public async Task Along_the_arc_the_levels_of_one_straight_piece_are_equally_far_apart()
    {
        var options = new ExploreOptions
        {
            Explore = ["sun"],
            Gap = 0.6,
            Method = "hsj",
            Alternatives = 1,
            Levels = 8,
            Spacing = LevelSpacing.Arc,
        };

        var levels = (await TestRun.Explorer.FrontsAsync(TestRun.Parse(Sources), options).SingleAsync()).Levels;

        var steps = levels
            .Zip(levels.Skip(1), (a, b) =>
                double.Hypot((a.Point[0] - b.Point[0]) / 7.2, (a.Objective - b.Objective) / 24)
            )
            .ToList();
        Assert.That(steps[0], Is.EqualTo(steps[^1]).Within(1e-6));
        Assert.That(levels[0].Objective, Is.LessThan(40 + 24 / 8.0 - 0.1), "The curve is flat at first.");
    }

    [Test]
    public void A_what_if_is_the_cheapest_plan_under_its_limits(
        [Range(1, 4)] int seed,
        [Values(ResolveMode.Cuts, ResolveMode.Cold)] ResolveMode mode
    )
    {
        var model = RandomModels.Expansion(seed, 48);
        using var region = Regions.Open(model, Capacities with { Resolve = mode });
        var (most, anyCost) = (
            region.FindRanges()[0].Max,
            new Interval(double.NegativeInfinity, double.PositiveInfinity)
        );
        var least = (region.Optimum.Point[0] + most) / 2;

        var (values, _) = region.TradeOffs.WhatIf([], [new(0, least, double.PositiveInfinity)], anyCost);
        var (_, beyond) = region.TradeOffs.WhatIf([], [new(0, most + 1, double.PositiveInfinity)], anyCost);

        Assert.That(
            region.Shape.Objective.ValueOf(values.AsSpan()),
            Is.EqualTo(BestWith(model, 0, least)).Within(1e-3).Percent
        );
        Assert.That(beyond.Reason, Is.EqualTo(SolveStatus.Infeasible));
    }

    [Test]
    public async Task The_library_gives_the_cheapest_plan_even_beyond_the_budget()
    {
        var options = new ExploreOptions
        {
            Explore = ["sun"],
            Track = [AxisSelection.Rows("smoke", "smoke")],
            Limits = [new("sun", Max: 0)],
        };

        var plan = await TestRun.Explorer.CheapestAsync(TestRun.Parse(Sources), options);
        var none = await TestRun.Explorer.CheapestAsync(
            TestRun.Parse(Sources),
            options with
            {
                Limits = [.. options.Limits, new("smoke", Max: 5)],
            }
        );

        Assert.That((plan!.Objective, plan.Tracked["smoke"]), Is.EqualTo((78, 22)));
        Assert.That(none, Is.Null);
    }

    [Test]
    public void A_sum_over_the_dispatch_is_one_variable_of_the_master([Range(1, 3)] int seed)
    {
        var model = RandomModels.Expansion(seed, 150);
        var options = Capacities with
        {
            Explore = ["cap*", AxisSelection.Cost("fuel", ["gen1_*"]), AxisSelection.Sum("output", "gen0_*")],
        };
        var context = new RegionContext(Regions.Highs);
        using var region = Regions.Open(model, options, context);
        using var whole = Regions.Open(model, options with { Resolve = ResolveMode.Cold });

        foreach (var (byCuts, expected) in region.FindRanges().Zip(whole.FindRanges()).TakeLast(2))
            Assert.That(
                new[] { byCuts.Min, byCuts.Max },
                Is.EqualTo([expected.Min, expected.Max]).Within(1e-4 * expected.Max)
            );
        Assert.That(context.Engines.Entries.Single(engine => engine.Name == "cuts").Solved["range"], Is.AtLeast(4));
        Assert.That(context.Cuts.Evaluations[0].Design, Has.Length.EqualTo(Regions.Capacities(model).Length + 2));
    }

    private static double BestWith(LinearModel model, int variable, double value) =>
        Regions
            .OptimumOf(
                model.With(lower: model.Lower.SetItem(variable, value), upper: model.Upper.SetItem(variable, value))
            )
            .Value;
}
