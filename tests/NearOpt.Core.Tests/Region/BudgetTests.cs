namespace NearOpt.Core.Tests;

/// <summary>
/// The region that the options describe. Most models here are the triangle (10,0), (11,0), (9,1) in some disguise.
/// </summary>
internal sealed class BudgetTests
{
    private static readonly ExploreOptions Random = new()
    {
        Method = "random-vector",
        Alternatives = 5,
        Workers = 1,
    };
    private static readonly double[][] Corners =
    [
        [9, 1],
        [11, 0],
    ];

    [TestCase("Minimize\n x + 2 y", 11)]
    [TestCase("Minimize\n x + 2 y - 20", -9)]
    [TestCase("Maximize\n - x - 2 y", -11)]
    [TestCase("Maximize\n - x - 2 y + 20", 9)]
    [TestCase("Minimize\n 1e12 x + 2e12 y", 11e12)]
    [TestCase("Minimize\n 1e-10 x + 2e-10 y", 11e-10)]
    public void The_budget_holds_for_any_sign_sense_constant_and_size(string objective, double budget)
    {
        foreach (
            var (solver, resolve) in new[]
            {
                ("highs", ResolveMode.Auto),
                ("highs", ResolveMode.Cuts),
                ("glop", ResolveMode.Auto),
                ("clp", ResolveMode.Dual),
                ("cbc", ResolveMode.Auto),
                ("scip", ResolveMode.Auto),
            }
        )
        {
            var run = TestRun.Of(
                TestRun.Parse($"{objective}\nSubject To\n x + y >= 10\nEnd"),
                Random with
                {
                    Solver = solver,
                    Resolve = resolve,
                }
            );
            Assert.That(run.Budget, Is.EqualTo(budget).Within(1e-10).Percent, solver);
            Assert.That(run.Points.OrderBy(point => point[0]), Is.EqualTo(Corners).Within(1e-7), solver);
            Assert.That(
                run.Solutions.Skip(1).Select(solution => solution.Objective),
                Has.All.EqualTo(budget).Within(1e-6).Percent,
                solver
            );
        }
    }

    [Test]
    public void A_zero_optimum_gets_a_warning_and_an_absolute_gap_gives_room()
    {
        var relative = TestRun.Of(TestRun.Case("zero_optimum.lp"), Random);
        Assert.That(relative.Points, Is.Empty);
        Assert.That(relative.Warnings, Has.One.Contains("absoluteGap"));
        var absolute = TestRun.Of(TestRun.Case("zero_optimum.lp"), Random with { AbsoluteGap = 1 });
        Assert.That(absolute.Points.OrderBy(point => point[0]), Is.EqualTo(Corners).Within(1e-9));
        Assert.That(absolute.Warnings, Has.None.Contains("absoluteGap"));
    }

    [Test]
    public void A_gap_above_one_and_an_unused_metric_get_warnings() =>
        Assert.That(
            TestRun.Of(TestRun.Case("triangle.lp"), Random with { Gap = 5, Metric = "cityblock" }).Warnings,
            Has.One.Contains("\"5%\"").And.One.Contains("uses no metric")
        );

    [Test]
    public void Fixed_variables_keep_their_values_in_the_optimum() =>
        Assert.That(
            TestRun.Of(TestRun.Case("triangle.lp"), Random with { Fixed = ["y"] }).Points,
            Is.EqualTo(Corners[1..]).Within(1e-9)
        );

    [Test]
    public void Limits_bind_the_searches_and_not_the_optimum()
    {
        var run = TestRun.Of(TestRun.Case("triangle.lp"), Random with { Limits = [new("y", Min: 0.5)] });
        Assert.That(run.Solutions[0].Point, Is.EqualTo(new double[] { 10, 0 }));
        Assert.That(
            run.Points.OrderBy(point => point[0]),
            Is.EqualTo(new double[][] { [9, 1], [9.5, 0.5], [10, 0.5] }).Within(1e-9)
        );
    }

    [Test]
    public void Limits_that_leave_nothing_say_what_meeting_them_costs() =>
        Assert.That(
            () => TestRun.Of(TestRun.Case("triangle.lp"), Random with { Limits = [new("y", Min: 3)] }),
            Throws.TypeOf<InputException>().With.Message.Contains("objective 13")
        );

    [Test]
    public void Range_scaling_divides_each_weight_by_the_axis_width()
    {
        var (plain, scaled) = (
            TestRun.Of(TestRun.Case("triangle.lp"), Random),
            TestRun.Of(TestRun.Case("triangle.lp"), Random with { ScaleByRange = true })
        );
        Assert.That(scaled.Axes.Select(axis => axis.Scale), Is.EqualTo(new double[] { 2, 1 }).Within(1e-9));
        Assert.That(
            scaled.Searches[0].Weights,
            Is.EqualTo(new[] { plain.Searches[0].Weights[0] / 2, plain.Searches[0].Weights[1] }).Within(1e-9)
        );
    }

    [Test]
    public void A_gap_of_zero_on_a_milp_finds_the_other_optima_and_relaxing_finds_more()
    {
        var model = TestRun.Parse(
            "Minimize\n 0.1 a + 0.1 b + 0.1 c\nSubject To\n 2 a + 2 b + 2 c >= 3\nBinary\n a b c\nEnd"
        );
        var whole = TestRun.Of(model, Random with { Gap = 0 });
        Assert.That(
            whole.Solutions.Select(solution => string.Concat(solution.Point)),
            Is.EquivalentTo(new[] { "011", "101", "110" })
        );
        var relaxed = TestRun.Of(model, Random with { Gap = 0, Relax = true, Explore = [AxisSelection.Integers] });
        Assert.That(relaxed.Budget, Is.EqualTo(0.15).Within(1e-12));
        Assert.That(relaxed.Points, Has.Count.EqualTo(5));
    }

    [Test]
    public void A_deterministic_method_stops_when_it_cycles()
    {
        // From (10,0): weights (1,0) give (9,1), weights (1,1) give a plan with x + y = 10, and then the weights
        // repeat.
        var run = TestRun.Of(TestRun.Case("triangle.lp"), new() { Method = "hsj" });
        Assert.That(run.Searches.Select(search => search.Weights), Is.EqualTo(new double[][] { [1, 0], [1, 1] }));
        Assert.That(run.Warnings, Has.One.Contains("has cycled"));
    }
}
