namespace NearOpt.Core.Tests;

/// <summary>Penalties and constants change neither what a solver sees of the real costs, nor what verifies.</summary>
internal sealed class CostScaleTests
{
    private const string SmallCosts = "Subject To\n x + y >= 10\n";

    [Test]
    public void Unpaid_penalties_do_not_hide_the_real_costs(
        [ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver,
        [Values("1e7", "1e9", "1e12")] string penalty
    )
    {
        var model = Solved.Variant("big_penalty.lp", "1e7", penalty);
        using var solved = new Solved(model, new() { Solver = solver, Explore = ["cap_*"] });
        Assert.That(solved.Optimum.Value, Is.EqualTo(100).Within(1e-6));
        Assert.That(solved.Ends(), Is.EqualTo(new double[] { 80, 100, 0, 20 }).Within(1e-4));
        Assert.That(solved.Region.Verify([100, 7, 0, 0, 0]).Reason, Does.Contain("beyond the budget"));
    }

    [Test]
    public void Penalties_of_many_sizes_are_seen_through_once_there_is_a_solution(
        [ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver
    )
    {
        var model = TestRun.Parse(
            "Minimize\n 1.5 x + y + 1e8 a + 1e9 b + 1e10 c + 1e11 d\nSubject To\n x + y + a >= 100\n"
                + " x + y + b >= 80\n x + y + c + d >= 60\nBounds\n x <= 100\n y <= 100\nEnd"
        );
        using var solved = new Solved(model, new() { Solver = solver, Explore = ["x"] });
        Assert.That(solved.Optimum.Value, Is.EqualTo(100).Within(1e-6));
        Assert.That(solved.Ends(), Is.EqualTo(new double[] { 0, 20 }).Within(1e-4));
    }

    [Test]
    public void Costs_in_accounting_rows_count_beside_many_penalties(
        [ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver
    )
    {
        using var plain = new Solved(Accounted(penalty: null), new() { Explore = ["cap*"] });
        using var solved = new Solved(Accounted(penalty: 1e6), new() { Solver = solver, Explore = ["cap*"] });
        Assert.That(solved.Optimum.Value, Is.EqualTo(plain.Optimum.Value).Within(1e-5).Percent);
        Assert.That(solved.Ends(), Is.EqualTo(plain.Ends()).Within(1e-2));
    }

    [TestCase("Minimize\n x + 2 y + 1e9\n" + SmallCosts + "End")]
    [TestCase("Maximize\n - x - 2 y - 1e9\n" + SmallCosts + "End")]
    [TestCase("Minimize\n x + 2 y + 1e9 one\n" + SmallCosts + "Bounds\n one = 1\nEnd")]
    [TestCase("Minimize\n x + 2 y + 1e9 one\n" + SmallCosts + " one = 1\nEnd")]
    public void A_constant_does_not_widen_the_budget(string text)
    {
        var model = TestRun.Parse(text);
        using var solved = new Solved(model, new() { AbsoluteGap = 15, Explore = ["x"] });
        Assert.That(solved.Ends(), Is.EqualTo(new double[] { 0, 25 }).Within(1e-6));
        Assert.That(Verify(25.00002).Status, Is.EqualTo(SearchStatus.Solved));
        Assert.That(Verify(25.0001).Status, Is.EqualTo(SearchStatus.Rejected));
        Assert.That(Verify(400).Reason, Does.Contain("375 beyond the budget"));

        SearchResult Verify(double x) => solved.Region.Verify(new[] { x, 0, 1 }.AsSpan(0, model.VariableCount));
    }

    [Test]
    public void A_penalty_a_hair_below_zero_pays_for_nothing()
    {
        using var solved = new Solved(Solved.Variant("big_penalty.lp", "1e7", "1e9"), new());
        Assert.That(solved.Region.Shape.FaultOf([100, 100, 0, 0, -5e-7]), Does.Contain("beyond the budget"));
    }

    [Test]
    public void Noise_in_the_budget_is_no_alternative(
        [ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver
    )
    {
        var options = new ExploreOptions
        {
            Gap = 0,
            Solver = solver,
            Method = "random-vector",
            Workers = 1,
        };
        Assert.That(TestRun.Of(TestRun.Case("unique_optimum.lp"), options).Points, Is.Empty);
    }

    // As Calliope writes a model: the objective holds one variable for the costs, and a penalty for each hour.
    private static LinearModel Accounted(double? penalty)
    {
        var random = new Random(1);
        var model = new ModelBuilder();
        var cost = model.AddVariable("cost", double.NegativeInfinity);
        var capacities = Enumerable.Range(0, 3).Select(k => model.AddVariable($"cap{k}", upper: 2000)).ToList();
        var costs = capacities.Select((capacity, k) => (0.3 - 0.1 * k) * capacity).ToList();
        var objective = 1.0 * cost;
        for (var hour = 0; hour < 24; hour++)
        {
            var output = capacities.Select((_, k) => model.AddVariable($"gen{k}_{hour}")).ToList();
            var unmet = model.AddVariable($"unmet{hour}", upper: penalty is null ? 0 : double.PositiveInfinity);
            foreach (var (k, generated) in output.Index())
            {
                model.Add(generated <= capacities[k]);
                costs.Add(0.01 * (1 + k * k) * generated);
            }
            model.Add(LinearExpression.Sum(output) + unmet >= 500 + 500 * random.NextDouble());
            objective += (penalty ?? 0) * unmet;
        }
        return model.Add(LinearExpression.Sum(costs).EqualTo(cost)).Minimize(objective).Build();
    }
}
