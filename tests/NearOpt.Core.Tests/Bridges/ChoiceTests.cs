namespace NearOpt.Core.Tests;

/// <summary>SOS, indicator rows and semi-continuous variables.</summary>
internal sealed class ChoiceTests
{
    private const int Plants = 4;

    [Test]
    public void Optimum_and_searches_agree_with_brute_force(
        [Values("semi-continuous", "semi-integer", "sos1", "sos2", "indicator")] string kind
    )
    {
        foreach (var seed in Enumerable.Range(0, 8))
        {
            var random = new Random(seed);
            var model = RandomModel(kind, random);
            using var region = Regions.Open(model, new() { Gap = 0.5, Workers = 1 + seed % 2 });

            Assert.That(
                region.Optimum.Objective,
                Is.EqualTo(BruteForce.Least(model, model.Costs)).Within(0.01).Percent
            );
            for (var search = 0; search < 2; search++)
            {
                var weights = Regions.Directions(random, model.VariableCount);
                var least = BruteForce.Least(model, weights, region.Shape.Budget);
                var found = region.Search(weights).Solution!;
                Assert.That(Regions.Dot(weights, found.Values), Is.EqualTo(least).Within(0.01), $"seed {seed}");
                Assert.That(found.Values, Has.Length.EqualTo(model.VariableCount));
            }
        }
    }

    [TestCase("minimum_size.lp", 0.3, 31.5, "big", 0, 40.95)]
    [TestCase("indicator.lp", 0.15, 80, "bought", 0, 92.0 / 3)]
    [TestCase("scale_economy.lp", 0.01, 40, "built", 19.636363, 20.4)]
    public void Small_cases_have_their_ranges(string file, double gap, double best, string axis, double min, double max)
    {
        using var region = Regions.Open(TestRun.Case(file), new() { Gap = gap, Explore = [axis] });

        Assert.That(region.Optimum.Objective, Is.EqualTo(best).Within(1e-6));
        Assert.That(region.FindRanges()[0].Min, Is.EqualTo(min).Within(1e-5));
        Assert.That(region.FindRanges()[0].Max, Is.EqualTo(max).Within(1e-5));
    }

    [TestCase("dialects/gurobi_quadratic.lp", -5.25)]
    [TestCase("dialects/scip_sos2.lp", 1)]
    [TestCase("dialects/gams_semicontinuous.mps", 1.1)]
    public void Other_tools_models_have_their_published_optima(string file, double optimum)
    {
        var model = Formats.ModelFile.Read(Repository.Shared($"models/{file}")).Model;
        using var experiment = Regions.Experiment(model, new());

        Assert.That(experiment.FindOptimum(default).Value, Is.EqualTo(optimum).Within(1e-8));
    }

    [TestCase("minimum_size.lp", new[] { 30.0, 0 }, "'big' is 30, neither 0 nor in [40, 100]")]
    [TestCase("indicator.lp", new[] { 0.0, 30, 0 }, "indicator row 'closed'")]
    [TestCase("scale_economy.lp", new[] { 0, 0.75, 0, 0.25, 22.5 }, "SOS2 'curve'")]
    public void A_solution_of_the_rows_alone_is_rejected(string file, double[] values, string fault)
    {
        using var region = Regions.Open(TestRun.Case(file), new());

        Assert.That(region.Verify(values).Reason, Does.Contain(fault));
    }

    [Test]
    public void A_variable_that_nothing_bounds_is_named()
    {
        var builder = new ModelBuilder();
        var free = builder.AddSemiContinuous("spill", 5);
        var paid = builder.AddVariable("paid", 1);
        var model = builder.Add(free + paid >= 3).Minimize(paid).Build();

        var error = Assert.Throws<InputException>(() => Regions.Open(model, new()));

        Assert.That(error?.Message, Does.Contain("'spill' needs an upper bound"));
    }

    [Test]
    public void Running_out_of_time_is_not_blamed_on_a_missing_bound()
    {
        var options = new ExploreOptions { TimeLimit = TimeSpan.FromTicks(1) };

        var error = Assert.Throws<PluginException>(() => Regions.Open(TestRun.Case("indicator.lp"), options));

        Assert.That(error?.Message, Does.Contain("solver:timeLimit"));
    }

    [Test]
    public void A_size_beyond_any_usual_big_m_is_found()
    {
        var builder = new ModelBuilder();
        var plant = builder.AddSemiContinuous("plant", 2e7);
        var bought = builder.AddVariable("bought");
        var model = builder.Add(plant + bought >= 3e7).Minimize(plant + 2 * bought).Build();

        using var region = Regions.Open(model, new() { Explore = ["plant"] });

        Assert.That(region.Optimum.Objective, Is.EqualTo(3e7).Within(1e-3));
        Assert.That(region.FindRanges()[0].Max, Is.EqualTo(3.3e7).Within(1e-3));
    }

    [Test]
    public void The_rows_of_one_binary_bound_each_other()
    {
        var builder = new ModelBuilder();
        var open = builder.AddVariable("open", 0, 1, isInteger: true);
        var size = builder.AddVariable("size", 0, 7);
        var used = builder.AddVariable("used", double.NegativeInfinity);
        builder.AddIndicator(open, true, used.EqualTo(size)).AddIndicator(open, false, used.EqualTo(0));

        using var region = Regions.Open(builder.Minimize(100 + open).Build(), new() { Explore = ["used"] });

        Assert.That(region.FindRanges()[0].Max, Is.EqualTo(7).Within(1e-6));
    }

    [Test]
    public void The_cheapest_plan_may_make_another_choice()
    {
        var options = new ExploreOptions { Gap = 0.5, Explore = ["small"] };
        var builder = new ModelBuilder();
        var small = builder.AddVariable("small", 0, 5);
        var cheap = builder.AddVariable("cheap");
        var dear = builder.AddVariable("dear");
        builder.AddSos1([cheap, dear]).Add(cheap + dear >= 10).Minimize(0.1 * small + cheap + 1.2 * dear);
        using var region = Regions.Open(builder.Build(), options);

        var finished = region.Finish(region.Verify([5, 0, 10]));

        Assert.That(finished.Solution!.Values, Is.EqualTo(new[] { 5.0, 10, 0 }).Within(1e-6));
    }

    [Test]
    public void Every_kind_of_method_keeps_to_the_choices([Values("max-distance", "hsj", "psoga")] string method)
    {
        var options = new ExploreOptions
        {
            Gap = 0.3,
            Method = method,
            Alternatives = 4,
        };

        var sizes = TestRun.Of(TestRun.Case("minimum_size.lp"), options).Points.ConvertAll(point => point[0]);

        Assert.That(sizes, Has.Some.GreaterThan(0).And.None.InRange(1e-6, 40 - 1e-6));
    }

    [Test]
    public void A_solver_of_lps_is_refused_until_the_choices_are_relaxed()
    {
        var options = new ExploreOptions
        {
            Solver = "glop",
            Method = "hsj",
            Alternatives = 1,
        };
        var model = TestRun.Case("minimum_size.lp");

        Assert.That(
            () => TestRun.Of(model, options),
            Throws.TypeOf<InputException>().With.Message.Contains("only LPs")
        );
        Assert.That(TestRun.Of(model, options with { Relax = true }).Solutions[0].Objective, Is.EqualTo(30));
    }

    // Most plants have no upper bound, so that only the budget limits them. The last one works below zero.
    private static LinearModel RandomModel(string kind, Random random)
    {
        var builder = new ModelBuilder();
        Variable[] plants = [.. Enumerable.Range(0, Plants).Select(Plant)];
        LinearExpression[] sizes = [.. plants[..^1], -plants[^1]];
        var bought = builder.AddVariable("bought");
        var cost = 6 * bought + Weighted();
        builder.Add(Weighted() + bought >= 20).Add(Weighted() + bought >= 25);
        if (kind == "sos1")
            builder.AddSos1(plants[..3]).AddSos1(plants[2..]);
        if (kind == "sos2")
            builder.AddSos2(plants);
        for (var k = 0; k < 3 && kind == "indicator"; k++)
        {
            var binary = builder.AddVariable($"switch{k}", 0, 1, isInteger: true);
            var row = k == 0 ? Weighted().Between(22, 24) : sizes[k] + sizes[k + 1] <= random.Next(4);
            var activeWhen = random.Next(2) == 0;
            builder.AddIndicator(binary, activeWhen, row);
            cost += random.Next(1, 8) * (activeWhen ? -binary : binary);
        }
        return builder.Minimize(cost).Build();

        LinearExpression Weighted() =>
            LinearExpression.Sum(sizes.Select(size => (0.5 + 2 * random.NextDouble()) * size));

        Variable Plant(int k)
        {
            var least = kind.StartsWith("semi", StringComparison.Ordinal) ? 3 + 10 * random.NextDouble() : 0;
            var most = random.Next(3) == 0 ? least + 6 : double.PositiveInfinity;
            return k < Plants - 1
                ? builder.AddSemiContinuous($"plant{k}", least, most, kind == "semi-integer")
                : builder.AddSemiContinuous($"plant{k}", -most, -least, kind == "semi-integer");
        }
    }
}
