namespace NearOpt.Reporting.Tests;

internal sealed class PlanLineTests
{
    private const string Boxes = """
        Minimize
         cost: 1000 + a
        Subject To
         any: a + b + c + d + store >= 0
        Bounds
         a <= 100
         10 <= b <= 20
         c <= 100
         d <= 100
         store <= 5e6
        End
        """;

    [TestCase(200, 26, "-87%")]
    [TestCase(200, 0, "-100%")]
    [TestCase(200, 0.2, "-99%")]
    [TestCase(200, 203, "+1.5%")]
    [TestCase(200, 400, "+100%")]
    [TestCase(30, 2860, "+2,830")]
    [TestCase(0, 115672.4, "+115,672")]
    [TestCase(-10, -15, "-5")]
    public void A_change_is_a_share_where_that_says_something(double from, double to, string expected) =>
        Assert.That(PlanDescriber.Change(from, to), Is.EqualTo(expected));

    [TestCase(new double[] { 0, 19, 0, 0, 1e6 }, "b +90%, store +1,000,000")]
    [TestCase(new double[] { 90, 10, 2, 0, 0 }, "a +90")]
    [TestCase(new double[] { 90, 18, 70, 60, 0 }, "a +90, b +80%, c +70, d +60")]
    [TestCase(new double[] { 90, 18, 70, 60, 2e6 }, "a +90, b +80%, c +70 and 2 more")]
    [TestCase(new double[] { 0, 10, 0, 0, 2.8e-6 }, "no change on any axis")]
    public void Changes_are_ranked_by_the_share_of_their_range(double[] point, string expected)
    {
        using var run = new StoredRun(Boxes, """ "alternatives": 0, "ranges": true """);
        Assert.That(new PlanDescriber(run.Data).Describe(new(1, 1000, [.. point])).Changes, Is.EqualTo(expected));
    }

    [TestCase("", 1061, "+6.1%")]
    [TestCase("", 1000.3, "+0.03%")]
    [TestCase("", 1000 - 1e-10, "+0%")]
    [TestCase(""", "absoluteGap": 100""", 1061, "+61")]
    [TestCase(""", "sense": "max" """, 1045, "-5.0%")]
    public void The_extra_cost_is_given_as_the_gap_was(string keys, double objective, string expected)
    {
        using var run = new StoredRun(Boxes, """ "alternatives": 0 """ + keys);
        var row = run.Data.Rows[0] with { Objective = objective };
        Assert.That(new PlanDescriber(run.Data).Describe(row).ExtraCost, Is.EqualTo(expected));
    }

    [Test]
    public void An_axis_that_holds_only_noise_is_zero_even_without_its_range()
    {
        using var run = new StoredRun(Boxes, """ "alternatives": 0 """);
        File.AppendAllText(Path.Combine(run.Path, ResultFiles.Alternatives), "1,1000,0,10,2.8E-06,-9.5E-09,4E6\n");
        var line = PlanLine.Of(run.Folder).Last();
        Assert.That(line.Row.Point, Is.EqualTo(new[] { 0, 10, 0, 0, 4e6 }));
        Assert.That(line.Changes, Is.EqualTo("store +4,000,000"));
    }

    [Test]
    public void An_axis_that_is_all_but_fixed_is_no_main_change()
    {
        const string Model =
            "Minimize\n cost: 1 + hydro\nSubject To\n any: hydro + wind >= 0\n"
            + "Bounds\n 100 <= hydro <= 100.1\n wind <= 50\nEnd\n";
        using var run = new StoredRun(Model, """ "alternatives": 0, "ranges": true """);
        var line = new PlanDescriber(run.Data).Describe(new(1, 101.1, [100.1, 20]));
        Assert.That(line.Changes, Is.EqualTo("wind +20"));
    }

    [Test]
    public void What_is_noise_on_a_large_axis_is_a_value_on_a_small_one()
    {
        const string Model =
            "Minimize\n cost: 1 + 0 big\nSubject To\n any: big + small >= 0\n"
            + "Bounds\n big <= 5e6\n small <= 1e-4\nEnd\n";
        using var run = new StoredRun(Model, """ "alternatives": 0, "ranges": true """);
        var shown = run.Data.Denoised(new(1, 1, [2.8e-6, 2.8e-6]));
        Assert.That(shown.Point, Is.EqualTo(new[] { 0, 2.8e-6 }));
    }
}
