namespace NearOpt.Reporting.Tests;

internal sealed class CostViewTests : BrowserFixture
{
    [Test]
    public async Task Curves_and_fronts_rise_from_the_optimum_to_the_gap_in_percent()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "gap": 0.1, "curves": true, "levels": 3 """);
        await Open(run.Report);
        Assert.That(await Texts("#curves h3"), Is.EquivalentTo(new[] { "x", "y" }));
        Assert.That(await Texts("#curves .ytitle"), Is.All.EqualTo("Extra cost (%)"));
        Assert.That(await Texts("#curves-hint"), Is.All.Empty);
        var curve = await FirstLineOf("#curves");
        Assert.That(new[] { curve.Min(), curve.Max() }, Is.EqualTo(new[] { 0.0, 10 }).Within(1e-3));
        Assert.That(await FirstLineOf("#fronts"), Has.Length.EqualTo(4).And.All.InRange(-1e-3, 10.001));
    }

    [Test]
    public async Task On_a_milp_the_line_between_points_is_called_unproven()
    {
        using var run = new StoredRun(StoredRun.WholeUnits, """ "gap": 0.5, "curves": true """);
        await Open(run.Report);
        Assert.That((await Texts("#curves-hint"))[0], Does.Contain("not proven"));
    }

    [Test]
    public async Task Tracked_quantities_and_the_measures_of_the_method_are_shown()
    {
        const string Keys = """ "explore": ["cap_wind", "cap_solar"], "track": ["cap_cable"], "method": "oracle" """;
        using var run = new StoredRun(StoredRun.Island, Keys);
        await Open(run.Report);
        Assert.That(await Texts("#tracked td:first-child"), Is.EqualTo(new[] { "cap_cable" }));
        Assert.That(await Texts("#plans th"), Has.One.EqualTo("cap_cable"));
        var published = run.Folder.ReadMethodMeasures().Select(measure => measure.Name);
        Assert.That(await Texts("#method-measures td:first-child"), Is.Not.Empty.And.EqualTo(published));
    }

    [Test]
    public async Task A_sweep_over_methods_and_seeds_is_scored_against_solves_and_seconds()
    {
        const string Keys = """
            "explore": ["cap_*"], "alternatives": 6, "sweep": { "method": ["hsj", "random-vector"], "seed": [1, 2] }
            """;
        using var run = new StoredRun(StoredRun.Island, Keys);
        await Open(run.Report);
        Assert.That(await Texts("#race-table td:first-child"), Is.EqualTo(new[] { "hsj", "random-vector" }));
        Assert.That(await Texts("#race-table td:nth-child(5)"), Is.All.Match(@"^\d+\.\d% ±\s\d+\.\d%$"));
        Assert.That(await Texts("#race .xtitle"), Is.EqualTo(new[] { "Solves", "Seconds", "Solves", "Seconds" }));
    }

    [Test]
    public async Task A_plan_that_passes_the_budget_by_the_tolerance_is_shown_at_the_budget()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "gap": 0.1, "alternatives": 1 """);
        var lines = run.Read("alternatives.csv").TrimEnd().Split('\n');
        var cells = lines[^1].Split(',');
        cells[Array.IndexOf(lines[0].Split(','), "objective")] = "11.00001";
        await File.WriteAllLinesAsync(
            Path.Combine(run.Path, "alternatives.csv"),
            [.. lines[..^1], string.Join(',', cells)]
        );
        Reporter.Write(run.Path);
        await Open(run.Report);
        Assert.That(await Texts("#plans td:nth-child(2)"), Is.EqualTo(new[] { "10", "11" }));
    }

    [Test]
    public async Task Quadratic_costs_get_no_mix_whose_cost_would_be_wrong()
    {
        const string Model = "Minimize\n cost: x + y + [ 2 x^2 + 2 y^2 ] / 2\nSubject To\n need: x + y >= 10\nEnd\n";
        using var run = new StoredRun(Model, """ "alternatives": 2 """);
        await Open(run.Report);
        await Ask("least=x");
        Assert.That((await Texts("#mix-answer"))[0], Does.Contain("quadratic costs"));
        Assert.That(await Count("#mix[hidden]"), Is.EqualTo(1));
    }

    private Task<double[]> FirstLineOf(string panels) =>
        Tab.EvaluateExpressionAsync<double[]>($"document.querySelector('{panels} .chart').data[0].y");
}
