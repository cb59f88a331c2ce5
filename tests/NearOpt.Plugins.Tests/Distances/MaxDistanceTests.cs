using MathNet.Numerics;
using NearOpt.Fitness.Min;
using NearOpt.Fitness.Sum;
using NearOpt.Methods.MaxDistance;

namespace NearOpt.Plugins.Tests.Distances;

internal sealed class MaxDistanceTests
{
    private static readonly ExploreOptions Options = new() { Workers = 1 };

    // With a gap of zero the region is the segment from 0 to 10 of x, and the optimum is one of its ends.
    private static LinearModel Segment =>
        TestRun.Parse("Minimize\n c: z\nSubject To\n r: z + 0 x >= 1\nBounds\n x <= 10\nEnd");

    [Test]
    public void Cityblock_needs_no_big_m()
    {
        var model = TestRun.Parse("Minimize\n c: x + 2 y\nSubject To\n r: x + y >= 1e7\nEnd");
        Assert.That(
            TestRun.Of(model, Options with { Metric = "cityblock", Alternatives = 1 }).Points[0],
            Is.EqualTo(new[] { 9e6, 1e6 }).Within(1e-3)
        );
    }

    [TestCase("squared-euclidean")]
    [TestCase("euclidean")]
    [TestCase("cityblock")]
    public void The_first_alternative_is_nearly_always_the_farthest_vertex(string metric)
    {
        Func<double[], double[], double> distance = metric == "cityblock" ? Distance.Manhattan : Distance.Euclidean;
        var hits = Enumerable
            .Range(0, 200)
            .Count(seed =>
            {
                var polytope = new RandomPolytope(seed);
                var run = TestRun.Of(
                    polytope.Model,
                    Options with
                    {
                        Metric = metric,
                        AbsoluteGap = polytope.Gap,
                        Alternatives = 1,
                        Seed = seed,
                    }
                );
                double[] optimum = [.. run.Solutions[0].Point];
                return Math.Abs(
                        distance(run.Points[0], optimum)
                            - polytope.Vertices(run.Budget).Max(vertex => distance(vertex, optimum))
                    ) < 1e-5;
            });
        TestContext.Out.WriteLine($"{metric}: {hits} of 200");
        Assert.That(hits, Is.GreaterThanOrEqualTo(190));
    }

    [Test]
    public void Min_finds_the_point_between_the_vertices() =>
        Assert.That(OnSegment(Options with { Metric = "euclidean", Fitness = "min" })[1], Is.EqualTo(5).Within(1e-4));

    [Test]
    public void Without_a_metric_the_first_term_is_squared_and_the_rest_cityblock() =>
        Assert.That(
            OnSegment(Options with { Fitness = "min" })[1],
            Is.EqualTo((Math.Sqrt(41) - 1) / 2).Within(0.01),
            "x² = 10 − x"
        );

    [Test]
    public void The_update_metric_holds_for_the_added_terms_only() =>
        Assert.That(
            OnSegment(
                Options with
                {
                    Metric = "cityblock",
                    Fitness = "min",
                    Method = new("max-distance", new { updateMetric = "squared-euclidean" }),
                }
            )[1],
            Is.EqualTo(10 - (Math.Sqrt(41) - 1) / 2).Within(0.01),
            "x = (10 − x)²"
        );

    [Test]
    public void A_strangers_smooth_rule_is_climbed() =>
        Assert.That(
            OnSegment(Options with { Metric = "chebyshev", Fitness = "geometric" })[1],
            Is.EqualTo(5).Within(0.5)
        );

    [Test]
    public void The_sum_rule_takes_the_vertices_and_then_the_widest_gap() =>
        Assert.That(OnSegment(Options), Is.EqualTo(new double[] { 10, 5 }).Within(1e-4));

    [Test]
    public void A_sum_is_one_plane_and_a_minimum_one_per_distance()
    {
        Assert.That(
            RulePlanes.Around(new SumRule(), [2, 2, 700]).Select(plane => plane.Slopes),
            Is.EqualTo(new[] { new double[] { 1, 1, 1 } }).Within(1e-6)
        );
        Assert.That(
            RulePlanes.Around(new MinRule(), [2, 2, 700]).Select(plane => plane.Slopes),
            Is.EqualTo(new double[][] { [1, 0, 0], [0, 1, 0], [0, 0, 1] }).Within(1e-6)
        );
    }

    [TestCase(0, true)]
    [TestCase(0.05, false)]
    public void A_vertex_that_crowds_an_alternative_is_passed_over(double clearance, bool crowds)
    {
        // The vertices are (0, 0), (0, 20), (100, 20), (100, 19.99) and (1, 0). With that many climbs, all are seen.
        var model = TestRun.Parse(
            "Minimize\n c: x + y\nSubject To\n r: 19.99 x - 99 y <= 19.99\nBounds\n x <= 100\n y <= 20\nEnd"
        );
        var run = TestRun.Of(
            model,
            Options with
            {
                AbsoluteGap = 200,
                Alternatives = 2,
                Method = new("max-distance", new { clearance, climbs = 60 }),
            }
        );
        Assert.That(run.Points[0], Is.EqualTo(new double[] { 100, 20 }).Within(1e-6));
        Assert.That(run.Points[1][0] > 99, Is.EqualTo(crowds));
    }

    /// <summary>How far from the optimum the first two alternatives are.</summary>
    private static double[] OnSegment(ExploreOptions options)
    {
        var run = TestRun.Of(Segment, options with { Gap = 0, Alternatives = 2, Explore = ["x"] }, Strangers.Catalog);
        return [.. run.Points.Select(point => Math.Abs(point[0] - run.Solutions[0].Point[0]))];
    }
}
