namespace NearOpt.Core.Tests;

/// <summary>Convex quadratic costs.</summary>
internal sealed class QuadraticTests
{
    [TestCase("quadratic_dispatch.lp", 0.08, 600, "a", 16, 24)]
    [TestCase("disc.lp", 0.09, 100, "x", -3, 3)]
    public void Small_cases_have_their_ranges(string file, double gap, double best, string axis, double min, double max)
    {
        using var region = Regions.Open(TestRun.Case(file), new() { Gap = gap, Explore = [axis] });

        Assert.That(region.Optimum.Objective, Is.EqualTo(best).Within(1e-8));
        Assert.That(region.Optimum.Point[0], Is.EqualTo((min + max) / 2).Within(1e-4));
        Assert.That(region.FindRanges()[0].Min, Is.EqualTo(min).Within(1e-6));
        Assert.That(region.FindRanges()[0].Max, Is.EqualTo(max).Within(1e-6));
    }

    // With the cost |A(x − centre)|², the least of (Aᵀv)·x within a room r is (Aᵀv)·centre − |v|·√r.
    [Test]
    public void Searches_agree_with_the_closed_form_on_ellipsoids([Values(1e-4, 1, 1e5)] double unit)
    {
        foreach (var seed in Enumerable.Range(0, 8))
        {
            var random = new Random(seed);
            var size = 2 + seed / 2;
            var centre = Array.ConvertAll(Regions.Directions(random, size), value => 20 * value);
            double[][] matrix = [.. Enumerable.Range(0, size).Select(_ => Regions.Directions(random, size))];
            var builder = new ModelBuilder();
            var offsets = centre.Select((at, j) => builder.AddVariable($"x{j}", double.NegativeInfinity) - at).ToList();
            var sums = matrix.Select(row => LinearExpression.Sum(row.Zip(offsets, (a, offset) => a * offset)));
            var cost = unit * (50 + QuadraticExpression.Sum(sums.Select(sum => sum * sum)));
            var model = (seed % 2 == 0 ? builder.Minimize(cost) : builder.Maximize(-cost)).Build();
            using var region = Regions.Open(model, new() { Gap = 0.18, Workers = 1 });

            Assert.That(Math.Abs(region.Optimum.Objective) / unit, Is.EqualTo(50).Within(1e-6), $"seed {seed}");
            for (var search = 0; search < 3; search++)
            {
                var v = Regions.Directions(random, size);
                double[] weights =
                [
                    .. Enumerable.Range(0, size).Select(j => Regions.Dot(matrix.Select(row => row[j]), v)),
                ];
                var gain = Regions.Dot(weights, centre) - Regions.Dot(weights, region.Search(weights).Solution!.Values);
                Assert.That(gain, Is.EqualTo(3 * Math.Sqrt(Regions.Dot(v, v))).Within(1e-4).Percent, $"seed {seed}");
            }
        }
    }

    [Test]
    public void With_integers_the_answers_agree_with_brute_force([Range(0, 5)] int seed)
    {
        var random = new Random(seed);
        var builder = new ModelBuilder();
        var x = builder.AddVariable("x", 0, 8, isInteger: true);
        var y = builder.AddSemiContinuous("y", 3, isInteger: true);
        var z = builder.AddVariable("z", double.NegativeInfinity);
        var mixed = x - random.NextDouble() * y - 2;
        builder.Add((x + y + z).EqualTo(7.5)).Minimize(mixed * mixed + random.NextDouble() * y * y + z * z + x + 10);
        var model = builder.Build();
        var objective = new Objective(model);
        var all = (
            from first in Enumerable.Range(0, 9)
            from second in Enumerable.Range(3, 20).Append(0)
            select new[] { first, second, 7.5 - first - second }
        ).ToList();

        using var region = Regions.Open(model, new() { Gap = 0.8, Workers = 1 });

        var weights = Regions.Directions(random, 3);
        var inside = all.Where(values => objective.ValueOf(values) <= region.Shape.Budget);
        Assert.That(region.Optimum.Objective, Is.EqualTo(all.Min(values => objective.ValueOf(values))).Within(1e-6));
        Assert.That(
            region.Search(weights).Solution!.Values,
            Is.EqualTo(inside.MinBy(values => Regions.Dot(weights, values))).Within(1e-6)
        );
    }

    [Test]
    public void A_direction_that_comes_again_finds_the_same_plan([Values("highs", "glop")] string solver)
    {
        var options = new ExploreOptions
        {
            Method = "min-max",
            Alternatives = 20,
            Solver = solver,
            Workers = 2,
        };

        Assert.That(TestRun.Of(TestRun.Case("disc.lp"), options).Points, Has.Count.EqualTo(8));
    }

    [Test]
    public void Without_a_gap_a_strictly_convex_model_has_no_alternative()
    {
        var options = new ExploreOptions { Gap = 0, Method = "min-max" };

        Assert.That(TestRun.Of(TestRun.Case("quadratic_dispatch.lp"), options).Points, Is.Empty);
    }

    [Test]
    public void An_axis_is_open_only_if_no_square_moves_with_it()
    {
        var builder = new ModelBuilder();
        var a = builder.AddVariable("a");
        var b = builder.AddVariable("b");
        var sold = builder.AddVariable("sold");
        builder.Minimize((a - b) * (a - b) + sold * sold - 2000 * sold);

        using var region = Regions.Open(builder.Build(), new());

        Assert.That(region.Optimum.Objective, Is.EqualTo(-1e6).Within(1e-3));
        Assert.That(region.Axes.Select(axis => axis.IsOpen), Is.EqualTo(new[] { true, true, false }));
    }

    [Test]
    public void A_saving_that_no_square_checks_is_unbounded()
    {
        var builder = new ModelBuilder();
        var a = builder.AddVariable("a");
        var b = builder.AddVariable("b");
        var model = builder.Minimize((a - b) * (a - b) - a).Build();

        Assert.That(
            () => Regions.Open(model, new()),
            Throws.TypeOf<NoOptimumException>().With.Message.Contains("is unbounded")
        );
    }

    [Test]
    public void The_cheapest_plan_within_limits_pays_the_true_cost()
    {
        var options = new ExploreOptions
        {
            Gap = 0.08,
            Explore = ["a"],
            Limits = [new("a", Min: 22)],
        };
        using var region = Regions.Open(TestRun.Case("quadratic_dispatch.lp"), options);

        Assert.That(region.Search([0]).Solution!.Objective, Is.EqualTo(612).Within(1e-6));
        Assert.That(region.Verify([25, 5]).Reason, Does.Contain("675 is 27 beyond the budget"));
    }

    [Test]
    public void A_plan_is_run_at_its_least_true_cost([Values] bool lean)
    {
        var builder = new ModelBuilder();
        var size = builder.AddVariable("size", 0, 40);
        var a = builder.AddVariable("a");
        var b = builder.AddVariable("b");
        builder.Add(a <= size).Add((a + b).EqualTo(30)).Minimize(a * a + 2 * b * b);
        using var region = Regions.Open(
            builder.Build(),
            new()
            {
                Explore = ["size"],
                Gap = 0.5,
                Lean = lean,
            }
        );

        var plan = region.Finish(region.Verify([37, 25, 5])).Solution!;

        Assert.That(plan.Objective, Is.EqualTo(600).Within(1e-5));
        Assert.That(plan.Point[0], Is.EqualTo(lean ? 20 : 37).Within(1e-2));
    }

    [TestCase("Minimize", "2 a ^ 2 - 2 b ^ 2", "'b'")]
    [TestCase("Minimize", "2 a ^ 2 + 2 a * b", "'b'")]
    [TestCase("Minimize", "2 a ^ 2 + 5 a * b + 2 b ^ 2", "'b'")]
    [TestCase("Maximize", "2 a ^ 2", "'a'")]
    public void A_non_convex_objective_is_refused(string sense, string terms, string variable)
    {
        var model = TestRun.Parse($"{sense}\n cost: [ {terms} ] / 2\nSubject To\n most: a + b <= 1\nEnd");

        var error = Assert.Throws<InputException>(() => Regions.Experiment(model, new()));

        Assert.That(error?.Message, Does.Contain("non-convex").And.Contain(variable));
    }
}
