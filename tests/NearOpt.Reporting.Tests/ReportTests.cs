using System.Globalization;
using System.Text.Json;

namespace NearOpt.Reporting.Tests;

internal sealed class ReportTests : BrowserFixture
{
    [Test]
    public async Task Brushing_filters_the_table_and_a_heading_sorts_it()
    {
        using var run = new StoredRun(
            StoredRun.Island,
            """ "explore": ["cap_*"], "gap": 0.05, "alternatives": 20, "ranges": true """
        );
        await Open(run.Report);
        Assert.That(
            await Texts("#proven li"),
            Has.One.StartWith("Needed in every plan: cap_solar")
                .And.One.StartWith("Not in the optimum, but possible: cap_cable")
        );
        Assert.That(await Count("#bars .true-range"), Is.EqualTo(6));
        Assert.That(await Count("#scatter .point"), Is.EqualTo(21));
        Assert.That(await Count("#coverage .scatterlayer .trace"), Is.EqualTo(2));

        // From above the wind axis down to its middle.
        var grip = await Tab.QuerySelectorAsync("[data-axis=cap_wind]");
        await grip.HoverAsync();
        var box = await grip.BoundingBoxAsync();
        await Tab.Mouse.DownAsync();
        await Tab.Mouse.MoveAsync(box.X + box.Width / 2, box.Y - 20, new() { Steps = 3 });
        await Tab.Mouse.UpAsync();
        var wind = run.Data.Spreads[0];
        var windy = run.Data.Rows.Where(row => row.Point[0] >= (wind.Least + wind.Most) / 2);
        string[] expected = [.. windy.Select(row => row.Id == 0 ? "optimum" : $"{row.Id}")];
        Assert.That(expected, Has.Length.InRange(2, 19));
        Assert.That(await Texts("#plans td:first-child"), Is.EqualTo(expected));
        Assert.That(await Count("#parallel .dimmed"), Is.EqualTo(21 - expected.Length));

        await Tab.ClickAsync("#clear");
        await Tab.ClickAsync("#plans th:nth-child(4) button");
        Assert.That(await Column(4), Has.Length.EqualTo(21).And.Ordered.Ascending);
        await Tab.ClickAsync("#plans th:nth-child(4) button");
        Assert.That(await Column(4), Is.Ordered.Descending);

        await Tab.SelectAsync("#scatter-y", "-1");
        Assert.That(await Texts("#scatter .ytitle"), Is.EqualTo(new[] { "Extra cost (%)" }));
    }

    [Test]
    public async Task Names_stay_text_and_a_found_spread_is_not_called_a_range()
    {
        string[] names = ["</script><img src=x onerror=console.error(1)>", "<a href=\"x\">b</a>&amp;<!--"];
        var axes = names.Zip(["x", "y"], (name, variable) => new { name, sum = new[] { variable } });
        var keys = $""" "method": "hsj", "explore": {JsonSerializer.Serialize(axes)} """;
        using var run = new StoredRun(Repository.Case("triangle.lp"), keys);
        await Open(run.Report);
        Assert.That(await Count("main img, main a:not(.modebar-btn)"), Is.Zero);
        Assert.That(await Texts("#bars td:first-child"), Is.EquivalentTo(names));
        Assert.That(await Texts("#scatter .xtitle, #scatter .ytitle"), Is.EquivalentTo(names));
        Assert.That(await Texts("#seen .name"), Is.SupersetOf(names));
        Assert.That(await Texts("#proven li"), Has.Length.EqualTo(1).And.All.Contains("was not computed"));
        Assert.That(await Texts("#changes .words"), Has.Some.Contains(names[1]));
        Assert.That(await Count("#bars .true-range, #bars .mark"), Is.Zero);
    }

    [Test]
    public async Task Many_axes_show_the_widest_first_and_can_be_filtered()
    {
        var axes = Enumerable.Range(1, 500).ToList();
        var bounds = string.Concat(axes.Select(i => $" x{i} <= {i}\n"));
        var model = $"Minimize\n cost: x1\nSubject To\n floor: x1 >= 0.5\nBounds\n{bounds}End\n";
        using var run = new StoredRun(model, """ "alternatives": 150 """);
        await Open(run.Report);
        Assert.That(await Texts("#bars td:first-child"), Is.EqualTo(axes.TakeLast(20).Reverse().Select(i => $"x{i}")));
        Assert.That(await Count("#plans tbody tr"), Is.EqualTo(100));
        await Tab.ClickAsync("#more-plans");
        Assert.That(await Count("#plans tbody tr"), Is.EqualTo(151));

        await Tab.TypeAsync("#filter", "X50");
        Assert.That(await Texts("#bars td:first-child"), Is.EqualTo(new[] { "x500", "x50" }));
        Assert.That(await Texts("#parallel .title title"), Is.EqualTo(new[] { "x500", "x50", "Extra cost (%)" }));
        await Tab.TypeAsync("#filter", "z");
        Assert.That(await Texts("#axis-count"), Is.EqualTo(new[] { "No axis has such a name" }));
    }

    [Test]
    public async Task The_plans_stand_side_by_side_as_changes_from_the_optimum()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "adaptive" """);
        await Open(run.Report);
        Assert.That(await Texts("#changes .optimum .change"), Is.EqualTo(new[] { "10", "0" }));
        Assert.That(
            await Texts("#changes .alternative .words"),
            Is.EquivalentTo(new[] { "y\u00A0+1, x\u00A0-10%", "x\u00A0+10%" })
        );
        Assert.That(await Texts("#changes .rise + span"), Is.EqualTo(new[] { "+1", "+1" }));
        Assert.That(await Texts("#changes .fall + span"), Is.EqualTo(new[] { "−1" }));
    }

    [Test]
    public async Task Only_a_run_that_is_not_lean_is_judged_by_the_whole_region([Values] bool isLean)
    {
        var keys =
            $""" "explore": ["cap_*"], "alternatives": 4, "ranges": true, "lean": {(isLean ? "true" : "false")} """;
        using var run = new StoredRun(StoredRun.Island, keys);
        await Open(run.Report);
        Assert.That((await Texts(".card span"))[^1], Is.EqualTo(isLean ? "Kind of plan" : "May be missing"));
        Assert.That(await Count("#ranges-section .if-lean:not([hidden])"), Is.EqualTo(isLean ? 1 : 0));
        Assert.That(await Count("#coverage .barlayer .point"), Is.EqualTo(isLean ? 4 : 0));
        Assert.That(run.Measures.Notes, Has.Exactly(isLean ? 1 : 0).Contains("idle capacity"));
    }

    [Test]
    public async Task An_audited_run_says_where_its_bound_comes_from()
    {
        using var run = new StoredRun(StoredRun.Island, """ "explore": ["cap_*"], "audit": 30 """);
        await Open(run.Report);
        var rows = await Texts("#measures tbody tr");
        Assert.That(rows[0], Does.Contain("comes from the audit"));
        Assert.That(rows[1], Does.StartWith("Missed width, measured").And.Contain("30 random directions"));
        Assert.That(await Count("#distributions-section[hidden], #links"), Is.EqualTo(1));
    }

    [Test]
    public async Task A_sample_shows_distributions_and_which_axes_move_together()
    {
        const string Model = """
            Minimize
             cost: wind + solar
            Subject To
             demand: wind + solar >= 10
             night: battery - solar >= 0
             room: battery - solar <= 1
            Bounds
             free_choice <= 1
            End
            """;
        using var run = new StoredRun(Model, """ "method": "sample", "alternatives": 100 """);
        await Open(run.Report);
        var links = await Texts("#links li");
        Assert.That(
            links[0],
            Does.StartWith("Replace").And.Match(@"(wind and solar|solar and wind) \(strongly, -[01]\.\d\d\)")
        );
        Assert.That(links[1], Does.StartWith("Come together: battery and solar (strongly"));
        Assert.That(links, Has.None.Contains("free_choice"));
        Assert.That(await Count("#distributions .barlayer .trace"), Is.EqualTo(4));
        Assert.That(await Texts(".card span"), Has.None.EqualTo("May be missing"));
    }

    [TestCase("open_axis.lp", """ "ranges": true """, "#bars .open-above")]
    [TestCase("triangle.lp", """ "ranges": true, "alternatives": 0 """, "#plans-section[hidden]")]
    [TestCase("zero_optimum.lp", "", "#warnings")]
    public async Task Edge_cases_load(string model, string keys, string selector)
    {
        using var run = new StoredRun(Repository.Case(model), keys);
        await Open(run.Report);
        Assert.That(await Count(selector), Is.EqualTo(1));
    }

    [Test]
    public async Task A_sweep_compares_methods_and_shows_ranges_against_the_gap()
    {
        using var run = new StoredRun(
            StoredRun.Island,
            """
            "explore": ["cap_*"], "alternatives": 12, "ranges": true, "limits": [{ "axis": "cap_cable", "min": 20 }],
            "sweep": { "gap": [0, 0.02, 0.1], "method": ["hsj", "adaptive"] }
            """
        );
        await Open(run.Report);
        Assert.That(await Texts("#compare .ytick"), Is.EqualTo(new[] { "adaptive ", "hsj " }));
        Assert.That(
            await Texts("#findings li"),
            Has.One.StartWith("adaptive covers the most").And.One.EqualTo("Needed at 2%, optional at 10%: cap_battery.")
        );
        Assert.That(await Count("#gaps .chart"), Is.EqualTo(6));
        Assert.That(await Texts("#gaps .panels > :first-child .xtick"), Is.EqualTo(new[] { "2%", "10%" }));
        Assert.That(
            await Texts("#runs td:nth-child(3)"),
            Is.EqualTo(new[] { "failed", "failed", "complete", "complete", "complete", "complete" })
        );
        Assert.That(await Texts("#warnings li"), Has.Some.Contains("It failed: No solution within the budget"));

        await Task.WhenAll(Tab.WaitForNavigationAsync(), Tab.ClickAsync("#runs tr:last-child a"));
        Assert.That(await Texts("#seen li"), Has.One.Contains("The optimum breaks the limits"));
    }

    private async Task<double[]> Column(int number) =>
        Array.ConvertAll(await Texts($"#plans td:nth-child({number})"), cell =>
            double.Parse(cell, CultureInfo.InvariantCulture)
        );
}
