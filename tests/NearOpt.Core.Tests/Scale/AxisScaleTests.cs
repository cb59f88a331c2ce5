namespace NearOpt.Core.Tests;

/// <summary>An axis is searched alike, whether it is tiny or carries a large constant.</summary>
internal sealed class AxisScaleTests
{
    [Test]
    public void A_large_fixed_axis_changes_no_search(
        [ValueSource(typeof(Solved), nameof(Solved.MilpSolvers))] string solver
    )
    {
        var options = new ExploreOptions
        {
            Method = "hsj",
            Solver = solver,
            Workers = 1,
            Alternatives = 4,
        };
        var large = TestRun.Of(TestRun.Case("big_fixed_axis.lp"), options);
        var small = TestRun.Of(Solved.Variant("big_fixed_axis.lp", "1000000", "1"), options);
        Assert.That(large.Points, Has.Count.GreaterThan(1));
        Assert.That(large.Points.Select(point => point[..^1]), Is.EqualTo(small.Points.Select(point => point[..^1])));
    }

    [Test]
    public void A_large_lower_bound_does_not_eat_the_gap(
        [ValueSource(typeof(Solved), nameof(Solved.MilpSolvers))] string solver
    )
    {
        Assert.That(LeastNewUnits("cap_old >= 1000000"), Is.EqualTo(LeastNewUnits("cap_old >= 1")));

        double LeastNewUnits(string bound)
        {
            var model = Solved.Variant("big_fixed_axis.lp", "cap_old = 1000000", bound);
            using var solved = new Solved(model, new() { Solver = solver });
            double[] weights = [.. solved.Region.Optimum.Point.Select(value => value > 0 ? 1.0 : 0)];
            return Regions.Dot(weights.SkipLast(1), solved.Region.Search(weights).Solution!.Point);
        }
    }

    [Test]
    public void A_trace_keeps_its_range([ValueSource(typeof(Solved), nameof(Solved.AllSolvers))] string solver)
    {
        using var solved = new Solved(TestRun.Case("trace_axis.lp"), new() { Solver = solver, Explore = ["cobalt"] });
        Assert.That(solved.Ends(), Is.EqualTo(new[] { 9e-8, 1e-7 }).Within(1e-4).Percent);
        Assert.That(solved.Region.Axes[0].IsZero(9e-8), Is.False);
    }

    [TestCase(2.8e-6)]
    [TestCase(-9.5e-9)]
    public void Noise_at_an_end_of_a_large_axis_is_zero(double noise)
    {
        var model = TestRun.Parse("Minimize\n x + y\nSubject To\n x + y >= 5000\n x + 2 y >= 0\nBounds\n x free\nEnd");
        using var experiment = Regions.Experiment(model, new() { Explore = ["x"] });
        var optimum = experiment.FindOptimum(default);
        var history = new RegionHistory { RangeEnds = [new(0, false, noise, noise), new(0, true, 5500, 5500)] };
        using var region = new NearOptimalRegion(
            experiment.ShapeAround(optimum),
            optimum,
            new(Regions.Highs) { History = history }
        );
        Assert.That(region.KnownRanges!.Value, Is.EqualTo(new Interval[] { new(0, 5500) }));
    }
}
