namespace NearOpt.Reporting.Tests;

internal sealed class BlendTests
{
    private static readonly ImmutableArray<string> Axes = ["x", "y"];

    [Test]
    public void A_mix_reaches_a_point_that_no_solution_has()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"));
        var blend = Find(run, new(new(0), IsMax: true), "y>=0.5")!;
        Assert.That(blend.Values, Is.EqualTo(new[] { 10, 0.5 }).Within(1e-9));
        Assert.That(blend.Parts.Select(part => part.Share), Is.EqualTo(new[] { 0.5, 0.5 }).Within(1e-9));
    }

    [Test]
    public void Ties_go_to_the_best_objective([Values] bool maximises, [Values] bool hasIntegers)
    {
        // The limit keeps the optimum out. All that remain tie on y, and the stored solutions span x.
        var objective = maximises ? "Maximize\n value: 100 + x - y" : "Minimize\n cost: 100 - x + y";
        var integers = hasIntegers ? "General\n x y\n" : "";
        using var run = new StoredRun(
            $"{objective}\nSubject To\n room: x + y <= 9\nBounds\n x <= 4\n y <= 1\n{integers}End\n",
            """ "limits": [{ "axis": "y", "min": 1 }] """
        );
        Assert.That(run.Data.Inside.Select(row => row.Point[0]), Is.EquivalentTo(new[] { 0, 4 }));
        Assert.That(Find(run, new(new(1), IsMax: true))!.Point, Is.EqualTo(new[] { 4, 1 }).Within(1e-9));
    }

    [Test]
    public void The_objective_can_be_bounded_and_an_axis_held()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"));
        Assert.That(
            Find(run, new(new(0), IsMax: true), "objective <= 10.5", "y = 0.1")!.Point,
            Is.EqualTo(new[] { 10.3, 0.1 }).Within(1e-9)
        );
    }

    [Test]
    public void No_mix_lies_outside_the_hull()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"));
        Assert.That(Find(run, null, "y>=0.5", "x>=9.9"), Is.Not.Null);
        Assert.That(Find(run, null, "y>=0.5", "x>=10.1"), Is.Null);
    }

    [Test]
    public void A_blend_keeps_to_the_limits_that_the_optimum_breaks()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "limits": [{ "axis": "y", "min": 0.5 }] """);
        Assert.That(Find(run, new(new(1), IsMax: false))!.Point, Is.EqualTo(new[] { 9.5, 0.5 }).Within(1e-9));
    }

    [Test]
    public void A_milp_picks_a_found_solution_unless_the_run_relaxed_it([Values] bool relax)
    {
        const string Model = "Minimize\n cost: x + 2 y\nSubject To\n demand: x + y >= 10\nGeneral\n x y\nEnd\n";
        using var run = new StoredRun(Model, relax ? """ "relax": true """ : "");
        Assert.That(Find(run, null, "y>=0.5")!.Point, Is.EqualTo(relax ? new[] { 9.5, 0.5 } : [9, 1]).Within(1e-9));
    }

    [Test]
    public void A_mix_is_judged_by_its_true_quadratic_cost()
    {
        // The cost is 600 + 3·(x − 20)², so x = 22 costs 612, far less than the mean of the solutions around it.
        using var run = new StoredRun(
            "Minimize\n cost: [ 2 x ^ 2 + 4 y ^ 2 ] / 2\nSubject To\n all: x + y = 30\nEnd\n",
            ""
        );
        Assert.That(Find(run, null, "x>=22")!.Objective, Is.EqualTo(612).Within(1e-6));
        Assert.That(Find(run, new(new(0), IsMax: true), "objective<=612")!.Point[0], Is.EqualTo(22).Within(1e-5));
        Assert.That(Find(run, null, "x>=22", "objective<=611"), Is.Null);
        Assert.That(() => Find(run, null, "objective>=611"), Throws.TypeOf<InputException>());
    }

    [Test]
    public void No_blend_falls_below_a_minimum_size()
    {
        using var run = new StoredRun(
            "Minimize\n cost: x + 1.05 y\nSubject To\n all: x + y >= 30\n"
                + "Bounds\n 32 <= x <= 99\nSemi-Continuous\n x\nEnd\n",
            ""
        );
        Assert.That(Find(run, null, "x>=10")!.Point[0], Is.GreaterThanOrEqualTo(32));
    }

    [Test]
    public void A_damaged_solution_is_never_blended()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"));
        File.WriteAllText(Path.Combine(run.Path, "solutions", "0.sol"), "x 3\n");
        Assert.That(() => Find(run, null), Throws.TypeOf<InputException>().With.Message.Contains("fails verification"));
    }

    [Test]
    public void A_name_may_hold_an_operator() =>
        Assert.That(
            Condition.Parse("flow[a=1]>=-2e3", ["flow[a=1]"]),
            Is.EqualTo(new Condition(new(0), -2000, double.PositiveInfinity))
        );

    [TestCase("x<5", "write an axis")]
    [TestCase("x<=lots", "write an axis")]
    [TestCase("x<=NaN", "write an axis")]
    [TestCase("xx<=5", "Did you mean 'x'?")]
    public void A_bad_condition_says_what_to_write(string text, string remedy) =>
        Assert.That(() => Condition.Parse(text, Axes), Throws.TypeOf<InputException>().With.Message.Contains(remedy));

    private static Blend? Find(StoredRun run, Aim? aim, params string[] conditions) =>
        new Blender(run.Folder, null, default).Find(
            conditions.Select(text => Condition.Parse(text, Axes)),
            aim,
            StoredRun.Solver,
            default
        );
}
