namespace NearOpt.Core.Tests;

internal sealed class OpenAxesTests
{
    [Test]
    public void An_open_axis_is_named_once_and_weights_along_it_are_dropped()
    {
        var run = TestRun.Of(TestRun.Case("open_axis.lp"), new() { Method = "random-vector", Alternatives = 20 });
        Assert.That(run.Warnings, Has.One.Contains("import_capacity").And.One.Contains("\"limits\""));
        Assert.That(
            run.Searches.Select(search => search.Weights[2]),
            Has.All.GreaterThanOrEqualTo(0).And.Some.Zero.And.Some.Positive
        );
        Assert.That(run.Points, Has.Count.GreaterThanOrEqualTo(2));
    }

    [Test]
    public void A_limit_closes_it()
    {
        var run = TestRun.Of(
            TestRun.Case("open_axis.lp"),
            new() { Method = "random-vector", Limits = [new("import_*", Max: 7)] }
        );
        Assert.That(run.Axes.Where(axis => axis.IsOpen), Is.Empty);
        Assert.That(run.Points.Max(point => point[2]), Is.EqualTo(7));
    }

    [Test]
    public void Many_open_axes_take_one_small_solve()
    {
        var builder = new ModelBuilder();
        var demand = builder.AddVariable("demand", 1);
        for (var i = 0; i < 300; i++)
            builder.Add(builder.AddVariable($"free{i}") >= demand);
        var solver = new WatchedSolver();
        using var region = Regions.Open(builder.Minimize(demand).Build(), new(), solver);
        Assert.That(region.Axes.Count(axis => axis.IsOpenAbove), Is.EqualTo(300));
        Assert.That(solver.Solves, Has.Count.EqualTo(1));
    }

    [Test]
    public void They_agree_with_a_solve_per_end_on_random_models()
    {
        var open = 0;
        foreach (var seed in Enumerable.Range(0, 80))
        {
            var random = new Random(seed);
            var builder = new ModelBuilder();
            var x = Enumerable
                .Range(0, 7)
                .Select(j =>
                    builder.AddVariable(
                        $"x{j}",
                        j > 1 && random.Next(2) == 0 ? double.NegativeInfinity : 0,
                        random.Next(5) == 0 ? 9 : double.PositiveInfinity
                    )
                )
                .ToList();
            for (var i = 0; i < 6; i++)
            {
                var sum = LinearExpression.Sum(
                    Enumerable.Range(0, 2 + random.Next(2)).Select(_ => random.Next(-2, 3) * x[random.Next(7)])
                );
                builder.Add(random.Next(4) == 0 ? sum.EqualTo(0) : sum <= 5);
            }
            using var region = Regions.Open(
                builder.Minimize(x[0] + x[1] + 10).Build(),
                new() { Explore = ["*", AxisSelection.Of("net", x[2] - 2 * x[3])] }
            );
            foreach (var (i, axis) in region.Axes.Index())
            {
                Assert.That(
                    (axis.IsOpenBelow, axis.IsOpenAbove),
                    Is.EqualTo((IsUnbounded(1), IsUnbounded(-1))),
                    $"seed {seed}, {axis.Name}"
                );
                open += axis.IsOpen ? 1 : 0;

                bool IsUnbounded(double sign)
                {
                    using var session = Regions.Highs.Load(region.Shape.WithBudget);
                    session.SetCosts(
                        region.Shape.Axes.Spread([.. region.Axes.Select((_, k) => k == i ? sign : 0)], x.Count)
                    );
                    return session.Solve(new() { Careful = true }, default).Status != SolveStatus.Optimal;
                }
            }
        }
        Assert.That(open, Is.InRange(100, 500));
    }
}
