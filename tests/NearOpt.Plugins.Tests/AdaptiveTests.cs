using NearOpt.Geometry;
using NearOpt.Methods.Adaptive;

namespace NearOpt.Plugins.Tests;

internal sealed class AdaptiveTests
{
    private static readonly ExploreOptions Options = new() { Method = "adaptive", Workers = 1 };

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
