using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

internal sealed class AxisRangesTests
{
    private static readonly ExploreOptions Options = new() { Workers = 1 };

    [Test]
    public void An_end_at_which_a_known_solution_lies_takes_no_solve() => With("triangle.lp", Options, region =>
        {
            var (minima, maxima) = Ends(region);
            Assert.That(minima.Concat(maxima), Is.EqualTo(new double[] { 9, 0, 11, 1 }).Within(1e-9));
            Assert.That(region.UnscaledRanges.Solves, Is.EqualTo(3));
        });

    [Test]
    public void A_search_along_one_axis_settles_its_end_only_if_exact([Values(0, 0.5)] double tolerance) =>
        With("triangle.lp", Options with { Tolerance = tolerance }, region =>
        {
            region.Search([-2, 0]);
            Assert.That(region.Ranges.Maxima([0]), Is.EqualTo(new double[] { 11 }).Within(1e-9));
            Assert.That(region.UnscaledRanges.Solves, Is.EqualTo(tolerance == 0 ? 0 : 1));
        });

    [Test]
    public void Open_ends_and_fixed_axes_take_no_solve() =>
        With("open_axis.lp", Options with { Fixed = ["x"] }, region =>
        {
            Assert.That(
                region.Ranges.Maxima([0, 2]).Concat(region.Ranges.Minima([0])),
                Is.EqualTo(new[] { 10, double.PositiveInfinity, 10 })
            );
            Assert.That(region.UnscaledRanges.Solves, Is.Zero);
        });

    [Test]
    public void An_optimum_outside_the_limits_settles_nothing() =>
        With("triangle.lp", Options with { Limits = [new("y", Min: 0.5)] }, region =>
        {
            var (minima, maxima) = Ends(region);
            Assert.That(minima.Concat(maxima), Is.EqualTo(new[] { 9, 0.5, 10, 1 }).Within(1e-9));
        });

    [Test]
    public void An_end_that_is_hard_to_prove_keeps_its_bound_apart_unless_more_nodes_are_allowed()
    {
        var options = Options with { Explore = ["miss"], AbsoluteGap = 1000 };
        RangeEnd? bounded = null,
            proven = null;
        With(MarketSplit(), options, region => bounded = LeastEnd(region));
        With(
            MarketSplit(),
            options with
            {
                Solver = new("highs", new { options = new { mip_max_nodes = 10_000_000 } }),
            },
            region => proven = LeastEnd(region)
        );
        Assert.That(proven!.Bound, Is.EqualTo(proven.Value).Within(1e-3));
        Assert.That(bounded!.Bound, Is.LessThan(proven.Value - 0.1));
        Assert.That(bounded.Value, Is.GreaterThan(proven.Value - 1e-3));

        static RangeEnd LeastEnd(NearOptimalRegion region)
        {
            region.FindRanges();
            return region.UnscaledRanges.EndOf(0, isMax: false)!;
        }
    }

    // Splitting items so that several sums are halved at once: the relaxation always misses by nothing, so the tree
    // cannot prune.
    private static LinearModel MarketSplit()
    {
        var (model, random) = (new ModelBuilder(), new Random(1));
        var miss = model.AddVariable("miss", 0, 5000);
        var items = Enumerable.Range(0, 23).Select(j => model.AddVariable($"item_{j}", 0, 1, isInteger: true)).ToList();
        for (var row = 0; row < 4; row++)
        {
            var sizes = items.Select(_ => (double)random.Next(100)).ToList();
            var half = LinearExpression.Sum(items.Zip(sizes, (item, size) => size * item)) - sizes.Sum() / 2;
            model.Add(half <= miss);
            model.Add(-half <= miss);
        }
        model.Minimize(LinearExpression.Sum(items.Select(item => 1.0 * item)));
        return model.Build();
    }

    private static (double[] Minima, double[] Maxima) Ends(NearOptimalRegion region)
    {
        var ranges = region.FindRanges();
        return ([.. ranges.Select(range => range.Min)], [.. ranges.Select(range => range.Max)]);
    }

    private static void With(string model, ExploreOptions options, Action<NearOptimalRegion> check) =>
        With(TestRun.Case(model), options, check);

    private static void With(LinearModel model, ExploreOptions options, Action<NearOptimalRegion> check)
    {
        using var experiment = new Experiment(model, options, TestRun.BuiltIn, new(NullLogger.Instance));
        var optimum = experiment.FindOptimum(default);
        using var region = new NearOptimalRegion(experiment.ShapeAround(optimum), optimum, new(experiment.Solver));
        check(region);
    }
}
