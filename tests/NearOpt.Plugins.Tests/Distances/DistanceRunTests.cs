using MathNet.Numerics;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>What every distance-based method must do, through the real host.</summary>
[TestFixture("max-distance")]
[TestFixture("psoga")]
[TestFixture("eaga")]
[TestFixture("pso")]
internal sealed class DistanceRunTests(string method)
{
    private readonly ExploreOptions options = new()
    {
        Method = method,
        Workers = 1,
        Alternatives = 3,
    };

    [TestCase(0.5, 10, 1, 0.8)]
    [TestCase(10, 0.5, 0.8, 1)]
    public void The_weights_choose_the_corner_of_the_square(double first, double second, double x1, double x2)
    {
        var metric = new PluginChoice(
            "squared-euclidean",
            new { weights = new[] { new { axis = "x1", weight = first }, new { axis = "x2", weight = second } } }
        );
        Assert.That(
            TestRun.Of(TestRun.Case("square.lp"), options with { Metric = metric, Alternatives = 1 }).Points[0],
            Is.EqualTo(new[] { x1, x2 }).Within(0.01)
        );
    }

    [Test]
    public void It_goes_on_when_there_are_more_alternatives_than_vertices(
        [Values("square.lp", "triangle.lp")] string name
    )
    {
        var run = TestRun.Of(TestRun.Case(name), options with { Alternatives = 8 });
        Assert.That(run.Points, Has.Count.EqualTo(8));
        Assert.That(
            Closest(run),
            Is.GreaterThan(0.01 * run.Points.Max(point => Distance.Euclidean(point, [.. run.Solutions[0].Point]))),
            "None is a near repeat."
        );
    }

    [Test]
    public void It_lists_all_solutions_of_a_small_milp_and_stops()
    {
        var model = TestRun.Parse(
            "Minimize\n c: a + b + c + d\nSubject To\n r: a + b + c + d = 2\nBinary\n a b c d\nEnd"
        );
        var run = TestRun.Of(model, options with { Alternatives = 9 });
        Assert.That(run.Points, Has.Count.EqualTo(5));
        Assert.That(run.Warnings, Has.One.Contains("Found 5 of the 9"));
    }

    [Test]
    public void It_ends_when_the_region_is_one_point() =>
        Assert.That(TestRun.Of(TestRun.Case("square.lp"), options with { Gap = 0 }).Points, Is.Empty);

    [Test]
    public void Open_axes_do_not_stop_it() =>
        Assert.That(TestRun.Of(TestRun.Case("open_axis.lp"), options).Points, Has.Count.EqualTo(3));

    [Test]
    public void It_keeps_to_limits_that_the_optimum_breaks() =>
        Assert.That(
            TestRun
                .Of(TestRun.Case("square.lp"), options with { Limits = [new("x1", 0, 0.9)] })
                .Points.Select(point => point[0]),
            Has.Exactly(3).AtMost(0.9 + 1e-6)
        );

    [Test]
    public void Each_metric_and_rule_changes_the_search()
    {
        (string Metric, string Rule)[] choices =
        [
            ("euclidean", "min"),
            ("cityblock", "min"),
            ("chebyshev", "min"),
            ("euclidean", "sum"),
            ("euclidean", "geometric"),
        ];
        var runs = choices
            .Select(choice =>
                TestRun.Of(
                    TestRun.Island(),
                    options with
                    {
                        Explore = ["cap_*"],
                        Alternatives = 5,
                        Metric = choice.Metric,
                        Fitness = choice.Rule,
                    },
                    Strangers.Catalog
                )
            )
            .ToList();
        Assert.That(runs.Select(run => run.Points.Count), Has.All.EqualTo(5));
        Assert.That(
            runs.Select(run =>
                string.Join(' ', run.Points.SelectMany(point => point).Select(value => Math.Round(value)))
            ),
            Is.Unique
        );
        Assert.That(
            Closest(runs[0]),
            Is.GreaterThan(Closest(runs[3])),
            "The minimum spreads more evenly than the sum."
        );
    }

    [Test]
    public void The_worker_count_changes_nothing()
    {
        var island = options with { Explore = ["cap_*"], Metric = "euclidean", Fitness = "min" };
        var alone = TestRun.Of(TestRun.Island(), island).Points;
        Assert.That(alone, Has.Count.EqualTo(3));
        Assert.That(TestRun.Of(TestRun.Island(), island with { Workers = 3 }).Points, Is.EqualTo(alone).Within(1e-3));
    }

    private static double Closest(TestRun run) =>
        run
            .Solutions.SelectMany(
                (a, k) => run.Solutions.Take(k).Select(b => Distance.Euclidean(a.Point.ToArray(), [.. b.Point]))
            )
            .Min();
}
