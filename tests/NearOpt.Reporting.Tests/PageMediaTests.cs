using Deque.AxeCore.Commons;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace NearOpt.Reporting.Tests;

/// <summary>Touch screens, themes and paper, which only Chromium can be told to emulate.</summary>
internal sealed class PageMediaTests : BrowserFixture
{
    private const string Keys = """ "explore": ["cap_*"], "alternatives": 12, "ranges": true """;

    private static readonly ViewPortOptions Phone = new()
    {
        Width = 390,
        Height = 800,
        HasTouch = true,
        IsMobile = true,
    };

    [Test]
    public async Task On_a_phone_no_figure_is_hidden_and_a_finger_selects_what_it_crosses()
    {
        using var run = new StoredRun(StoredRun.Island, Keys);
        await Tab.SetViewportAsync(Phone);
        await Open(run.Report);
        Assert.That(await RightEdgeOf("main, #bars td, #changes td, #plans td, #limits input"), Is.AtMost(Phone.Width));

        var grip = await Tab.QuerySelectorAsync("#parallel .grip");
        await grip.EvaluateFunctionAsync("grip => grip.scrollIntoView({ block: 'center' })");
        var box = await grip.BoundingBoxAsync();
        var x = box.X + box.Width / 2;
        await Tab.Touchscreen.TouchStartAsync(x, box.Y + box.Height / 2);
        for (var step = 1; step <= 10; step++)
            await Tab.Touchscreen.TouchMoveAsync(x, box.Y + box.Height / 2 * (1 - step / 10m));
        await Tab.Touchscreen.TouchEndAsync();

        var name = await grip.EvaluateFunctionAsync<string>("grip => grip.dataset.axis");
        var axis = run.Data.Axes.Select(own => own.Name).ToList().IndexOf(name);
        var middle = (run.Data.Spreads[axis].Least + run.Data.Spreads[axis].Most) / 2;
        Assert.That((await Texts("#plan-count"))[0], Does.Contain($"{name} at least"));
        Assert.That(await Count("#plans tbody tr"), Is.EqualTo(run.Data.Rows.Count(row => row.Point[axis] >= middle)));
    }

    [Test]
    public async Task A_printout_has_every_row_and_column_and_names_the_selection()
    {
        const int PaperWidth = 700;
        var bounds = string.Concat(Enumerable.Range(1, 25).Select(i => $" x{i} <= {i}000000\n"));
        var model = $"Minimize\n cost: x1\nSubject To\n floor: x1 >= 0.5\nBounds\n{bounds}End\n";
        using var run = new StoredRun(model, """ "alternatives": 110 """);
        await Open(run.Report);
        await Ask("max=50");
        await Tab.SetViewportAsync(new() { Width = PaperWidth, Height = 1000 });
        await Tab.EmulateMediaTypeAsync(MediaType.Print);
        await Tab.EvaluateExpressionAsync("dispatchEvent(new Event('beforeprint'))");

        Assert.That(await Texts("#plans th"), Is.SupersetOf(run.Data.Axes.Select(axis => axis.Name)));
        Assert.That(await Count("#plans table:last-child tbody tr"), Is.EqualTo(111));
        Assert.That(await Count("#changes table:last-child .alternative"), Is.EqualTo(110));
        Assert.That(await Count("#bars tbody tr"), Is.EqualTo(25));
        Assert.That(
            await Tab.EvaluateExpressionAsync<int>("document.querySelector('#scatter svg').clientHeight"),
            Is.Positive
        );
        Assert.That(await RightEdgeOf("table, svg.main-svg, #parallel svg"), Is.AtMost(PaperWidth));
        Assert.That(
            await Tab.EvaluateExpressionAsync<string>("document.body.innerText"),
            Does.Contain("Extra cost (%) at most 50")
        );
    }

    [TestCase(""" "curves": true, "levels": 2 """)]
    [TestCase(""" "sweep": { "gap": [0.05, 0.1], "method": ["hsj", "adaptive"] } """)]
    public async Task The_accessibility_checker_finds_nothing_serious_in_either_theme(string more)
    {
        const string Serious = """
            axe.run().then(({ violations }) => violations
              .filter(({ impact }) => ['serious', 'critical'].includes(impact))
              .map(({ id, nodes }) => `${id}: ${nodes[0].html}`))
            """;
        using var run = new StoredRun(StoredRun.Island, $"{Keys}, {more}");
        await Open(run.Report);
        await Ask("max=5&least=cap_wind");
        await Tab.EvaluateExpressionAsync(new BundledAxeScriptProvider().GetScript());
        var papers = new List<string>();
        foreach (var theme in new[] { "light", "dark" })
        {
            await Tab.EmulateMediaFeaturesAsync([
                new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = theme },
            ]);
            papers.Add(await Tab.EvaluateExpressionAsync<string>("getComputedStyle(document.body).backgroundColor"));
            Assert.That(await Tab.EvaluateExpressionAsync<string[]>(Serious), Is.Empty, theme);
        }
        Assert.That(papers, Is.Unique);
    }

    private Task<double> RightEdgeOf(string selector) =>
        Tab.EvaluateFunctionAsync<double>(
            "all => Math.max(...[...document.querySelectorAll(all)].map(node => node.getBoundingClientRect().right))",
            selector
        );
}
