using System.Text.Json;
using PuppeteerSharp;

namespace NearOpt.Reporting.Tests;

[TestFixture(SupportedBrowser.Chrome)]
[TestFixture(SupportedBrowser.Firefox)]
internal sealed class PageUseTests(SupportedBrowser browser) : BrowserFixture(browser), IDisposable
{
    private readonly StoredRun run = new(
        StoredRun.Island,
        """ "explore": ["cap_*"], "alternatives": 20, "ranges": true """
    );

    public void Dispose() => run.Dispose();

    [Test]
    public async Task The_keyboard_alone_narrows_and_saves_and_the_address_keeps_the_selection()
    {
        await Open(run.Report);
        var bound = Math.Round((run.Data.Spreads[0].Least + run.Data.Spreads[0].Most) / 2);
        await TabTo("cap_wind, at most");
        await Tab.Keyboard.TypeAsync(Invariant.Text($"{bound:N0}"));
        var kept = run.Data.Rows.Where(row => row.Point[0] <= bound).Select(row => $"{row.Id}").ToList();
        Assert.That(kept, Has.Count.InRange(2, 19));

        await TabTo("Save CSV: The selected plans");
        var file = await Save(() => Tab.Keyboard.PressAsync("Enter"));
        Assert.That(file.Name, Is.EqualTo("the-selected-plans.csv"));
        Assert.That(file.Lines.Skip(1).Select(line => line.Split(',')[0]), Is.EqualTo(kept));

        await Tab.WaitForFunctionAsync("end => location.hash.endsWith(end)", Invariant.Text($"={bound}"));
        await Tab.ReloadAsync();
        Assert.That(await Count("#plans tbody tr"), Is.EqualTo(kept.Count));
        Assert.That(
            await Texts("#changes .alternative td:first-child"),
            Is.EqualTo(kept.Where(id => id != "0").Take(11))
        );
    }

    [Test]
    public async Task A_limit_outlasts_a_filter_of_several_terms_and_a_slip_is_named()
    {
        await Open(run.Report);
        await Tab.TypeAsync("[aria-label='cap_wind, at most']", "1");
        var selection = await Texts("#plan-count");
        await Tab.TypeAsync("#filter", "solar, battery");
        Assert.That(await Texts("#bars td:first-child"), Is.EquivalentTo(new[] { "cap_solar", "cap_battery" }));
        Assert.That(await Texts("#plan-count"), Is.EqualTo(selection).And.All.Contains("cap_wind at most 1."));

        await Tab.TypeAsync("[aria-label='Extra cost (%), at most']", "1,5");
        Assert.That((await Texts("#limit-fault"))[0], Does.StartWith("“1,5” is no number"));
    }

    [Test]
    public async Task A_plan_opens_on_all_its_axes()
    {
        await Open(run.Report);
        await Tab.ClickAsync("#changes .words .link");
        Assert.That(await Texts("dialog[open] td:first-child"), Is.SupersetOf(run.Data.Axes.Select(axis => axis.Name)));
    }

    [TestCase("#changes", "the-plans-side-by-side", "The plans side by side")]
    [TestCase("#bars", "how-far-each-axis-can-move", "How far each axis can move")]
    [TestCase("#parallel + .tools", "the-selected-plans-on-their-axes", "The selected plans on their axes")]
    [TestCase("#coverage + .tools", "coverage-against-searches", "Coverage against searches")]
    public async Task A_chart_is_saved_with_its_title_under_a_fitting_name(string view, string name, string title)
    {
        await Open(run.Report);
        var drawing = await Save($"{view} [aria-label^='Save SVG']");
        var picture = await Save($"{view} [aria-label^='Save PNG']");
        Assert.That(new[] { drawing.Name, picture.Name }, Is.EqualTo(new[] { $"{name}.svg", $"{name}.png" }));
        Assert.That(drawing.Text, Does.StartWith("<svg").And.Contain($">{title}<"));
        Assert.That(picture.Bytes[1..4], Is.EqualTo("PNG"u8.ToArray()));
    }

    [Test]
    public async Task A_name_stays_text_in_a_saved_table()
    {
        var axes = JsonSerializer.Serialize(new[] { new { name = "=1+1,\"a\"", sum = new[] { "x" } } });
        using var odd = new StoredRun(Repository.Case("triangle.lp"), $""" "explore": {axes} """);
        await Open(odd.Report);
        Assert.That((await Save("#bars [aria-label^='Save CSV']")).Lines[1], Does.StartWith("\"'=1+1,\"\"a\"\"\","));
    }

    private async Task TabTo(string label)
    {
        const int MostStops = 150;
        for (var stop = 0; stop < MostStops; stop++)
        {
            await Tab.Keyboard.PressAsync("Tab");
            if (await Tab.EvaluateFunctionAsync<bool>("label => document.activeElement.ariaLabel === label", label))
                return;
        }
        Assert.Fail($"The tab key does not reach '{label}'.");
    }
}
