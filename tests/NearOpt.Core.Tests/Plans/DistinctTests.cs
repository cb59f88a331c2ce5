namespace NearOpt.Core.Tests;

/// <summary>The key <c>distinct</c>, and the method that spreads plans.</summary>
internal sealed class DistinctTests
{
    private static readonly ExploreOptions Island = new()
    {
        Explore = ["cap_*"],
        Workers = 1,
        Alternatives = 10,
    };

    [Test]
    public void Each_plan_differs_from_all_earlier_ones_by_the_share_asked()
    {
        var options = Island with { Method = "random-vector", Alternatives = 30 };

        Assert.That(LeastApart(options), Is.LessThan(0.1));
        Assert.That(LeastApart(options with { Distinct = 0.3 }), Is.AtLeast(0.3));
    }

    [Test]
    public void Running_out_of_distinct_plans_is_told_as_an_answer()
    {
        var run = TestRun.Of(
            TestRun.Case("triangle.lp"),
            new()
            {
                Method = "spread",
                Distinct = 0.9,
                Explore = ["x", "y"],
            }
        );

        Assert.That(run.Points, Has.Count.EqualTo(1));
        Assert.That(
            run.Warnings,
            Has.One.EqualTo(
                "There is 1 distinct alternative: no further plan was found that differs by 90% of an axis's range."
            )
        );
    }

    [Test]
    public void Spread_keeps_plans_further_apart_than_random_weights_do([Values] bool lean)
    {
        var options = Island with { Lean = lean, ScaleByRange = true };

        var spread = LeastApart(options with { Method = "spread" });

        Assert.That(spread, Is.GreaterThan(1.5 * LeastApart(options with { Method = "random-vector" })));
    }

    [Test]
    public void Searches_may_be_nested_and_abandoned_on_several_workers()
    {
        using var region = Regions.Open(TestRun.Island(), Island with { Workers = 2 });
        var random = new Random(1);
        var outer = Draws(12);
        var values = new List<double>();

        foreach (var result in region.SearchEach(outer))
        {
            Assert.That(region.SearchEach(Draws(6)).First().Solution, Is.Not.Null);
            values.Add(result.Bound);
        }

        Assert.That(values, Is.EqualTo(outer.Select(weights => region.Search(weights.AsSpan()).Bound)).Within(1e-3));

        List<ImmutableArray<double>> Draws(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => Regions.Directions(random, region.Axes.Length).Freeze())];
    }

    private static double LeastApart(ExploreOptions options)
    {
        using var region = Regions.Open(TestRun.Island(), options);
        var ranges = region.FindRanges();
        var points = TestRun.Of(TestRun.Island(), options).Solutions.ConvertAll(plan => plan.UnscaledPoint);
        Assert.That(points, Has.Count.GreaterThan(5));
        return points.SelectMany((point, k) => points.Take(k).Select(other => Apart(point, other))).Min();

        double Apart(ImmutableArray<double> a, ImmutableArray<double> b) =>
            ranges.Select((range, i) => Math.Abs(a[i] - b[i]) / range.Width).Max();
    }
}
