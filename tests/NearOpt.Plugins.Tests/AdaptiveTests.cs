using NearOpt.Geometry;
using NearOpt.Methods.Adaptive;

namespace NearOpt.Plugins.Tests;

internal sealed class AdaptiveTests
{
    private static readonly ExploreOptions Options = new() { Method = "adaptive", Workers = 1 };
    private static readonly ExploreOptions Island = Options with { Explore = ["cap_*"], Gap = 0.05, Alternatives = 10 };
    private static readonly ExploreOptions BestOf80 = Island with { Method = new("adaptive", new { searches = 80 }) };

    [Test]
    public void It_finds_the_corners_of_the_triangle_and_knows_that_they_are_all()
    {
        var run = TestRun.Of(TestRun.Case("triangle.lp"), Options);
        Assert.That(run.Points, Is.EqualTo(new double[][] { [11, 0], [9, 1] }).Within(1e-9));
        Assert.That(run.Searches, Has.Count.LessThan(Options.Patience));
        Assert.That(run.Warnings, Has.Some.Contains("at most 0%"));
    }

    [Test]
    public void The_ranges_come_first_without_the_ends_that_solutions_settle()
    {
        var run = TestRun.Of(TestRun.Island(), Options with { Explore = ["cap_*"], Gap = 0.05, Alternatives = 15 });
        var ends = run.Searches.TakeWhile(search => search.Weights.Count(weight => weight != 0) == 1).ToList();

        // The optimum builds neither biomass nor cable, which settles their least ends.
        Assert.That(
            ends.Select(search => search.Weights.Sum()),
            Is.EqualTo(new[] { -1, -1, -1, -1, -1, -1, 1, 1, 1, 1 })
        );
        Assert.That(run.Points, Has.Count.EqualTo(15));
    }

    [Test]
    public void Ends_that_repeat_a_solution_do_not_use_up_the_patience()
    {
        var model = TestRun.Parse(
            "Minimize\n cost: z\nSubject To\n a: x - y = 0\n b: y - w = 0\n c: w + z <= 3\n d: z >= 1\nEnd\n"
        );
        var run = TestRun.Of(model, Options with { Explore = ["x", "y", "w"], Patience = 1 });
        Assert.That(
            run.Searches.Take(3).Select(search => search.Outcome),
            Is.EqualTo(new[] { Outcome.Found, Outcome.Step, Outcome.Step })
        );
    }

    [Test]
    public void Reaching_until_is_no_cause_for_a_warning([Values(null, 100)] int? searches)
    {
        var run = TestRun.Of(
            TestRun.Island(),
            Island with
            {
                Alternatives = 90,
                Method = new("adaptive", new { until = 0.25, searches }),
            }
        );
        Assert.That(run.Points, Has.Count.InRange(5, 60));
        Assert.That(run.Warnings, Is.Empty);
    }

    [Test]
    public void The_best_of_many_searches_cover_more_than_as_many_searches()
    {
        var plain = TestRun.Of(TestRun.Island(), Island);
        var best = TestRun.Of(TestRun.Island(), BestOf80);
        Assert.That(best.Points, Has.Count.EqualTo(10));
        Assert.That(best.Searches.DistinctBy(search => string.Join(' ', search.Weights)).Count(), Is.EqualTo(80));

        var frame = Frame.Around(best.Axes, [.. best.Searches.Select(search => search.Point)]);
        Assert.That(MeanWidth(best), Is.GreaterThan(1.01 * MeanWidth(plain)));

        double MeanWidth(TestRun run)
        {
            var hull = new InnerSet(run.Solutions.Select(solution => frame.Place(solution.Point)));
            var random = new Random(7);
            var reaches = Enumerable
                .Range(0, 500)
                .Select(_ => hull.Reach(Vectors.RandomDirection(random, frame.Dimension)));
            return reaches.Average(reach => reach.Most - reach.Least);
        }
    }

    /// <summary>
    /// A vertex of the earlier attempt takes one more search if it is kept, and no other is repeated.
    /// </summary>
    [TestCase(30, 0)]
    [TestCase(83, 4)]
    public void A_run_that_was_killed_goes_on_to_the_same_totals(int recorded, int kept)
    {
        List<SearchEntry> earlier = [.. TestRun.Of(TestRun.Island(), BestOf80).Searches.Take(recorded)];
        var later = Continued.Run(TestRun.Island(), BestOf80, earlier);
        var keptBefore = earlier.Count(search => search.Outcome == Outcome.Found);
        Assert.That(keptBefore, Is.InRange(kept - 1, kept));
        Assert.That(later.Count(search => search.Outcome == Outcome.Found), Is.EqualTo(10 - keptBefore));
        Assert.That(earlier.Count + later.Count, Is.InRange(89, 90));
    }

    [Test]
    public void Searching_ends_early_when_every_vertex_is_known()
    {
        var run = TestRun.Of(
            TestRun.Case("triangle.lp"),
            Options with
            {
                Method = new("adaptive", new { searches = 500 }),
            }
        );
        Assert.That(run.Points, Has.Count.EqualTo(2));
        Assert.That(run.Searches, Has.Count.LessThan(50));
    }

    [Test]
    public void A_lean_run_pushes_no_axis_up([Values(null, 30)] int? searches)
    {
        var run = TestRun.Of(TestRun.Island(), Island with { Lean = true, Method = new("adaptive", new { searches }) });
        Assert.That(run.Points, Has.Count.EqualTo(10));
        Assert.That(run.Searches.Select(search => search.Weights.Max()), Has.All.Positive);
        Assert.That(run.Warnings, Is.Empty);
    }

    [TestCase(3, 3, 2, 2)]
    [TestCase(-1, 5, -1, 3)]
    [TestCase(0.5, 0.5, 0, 0)]
    public void The_offset_leads_from_the_nearest_point_of_the_hull(
        double x,
        double y,
        double offsetX,
        double offsetY
    ) =>
        Assert.That(
            new InnerSet([
                [0, 0],
                [2, 0],
                [0, 2],
            ]).OffsetTo([x, y], mostSteps: 60),
            Is.EqualTo(new[] { offsetX, offsetY }).Within(1e-2)
        );

    [Test]
    public void Until_must_be_a_share([Values(-0.1, 1, 5, double.NaN)] double until) =>
        Assert.That(() => new AdaptiveMethod(new() { Until = until }), Throws.TypeOf<InputException>());
}
