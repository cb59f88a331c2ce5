using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging.Abstractions;
using PuppeteerSharp;

namespace NearOpt.Reporting.Tests;

[TestFixture(SupportedBrowser.Chrome)]
[TestFixture(SupportedBrowser.Firefox)]
internal sealed partial class WhatIfPageTests(SupportedBrowser browser) : BrowserFixture(browser)
{
    private const string Profit = "Maximize\n gain: 3 x + 2 y + z\nSubject To\n room: x + y + z <= 10\nEnd\n";

    [TestCase("""  "explore": ["cap_*"], "alternatives": 30 """, null)]
    [TestCase("""  "explore": ["cap_*"], "limits": [{ "axis": "cap_cable", "min": 20 }] """, null)]
    [TestCase("""  "gap": 0.3 """, Profit)]
    public async Task The_mix_is_that_of_the_command_that_the_page_gives(string keys, string? model)
    {
        using var run = new StoredRun(model ?? StoredRun.Island, keys);
        var data = run.Data;
        var random = new Random(1);
        var answered = 0;
        await Open(run.Report);
        for (var question = 0; question < 20; question++)
        {
            var aim = random.Next(data.Axes.Length);
            await Ask(RandomQuestion(data, aim, random));
            var expected = Blend(run, (await Texts("#command"))[0]);
            Assert.That(await Count("#mix[hidden]"), Is.EqualTo(expected is null ? 1 : 0));
            if (expected is null)
                continue;

            var rows = (await Save("#mix [aria-label^='Save CSV']")).Lines.Select(line => line.Split(','));
            var values = rows.Skip(1)
                .ToDictionary(row => row[0], row => double.Parse(row[1], CultureInfo.InvariantCulture));
            Assert.That(values[data.CostName], Is.EqualTo(expected.Objective).Within(1e-3).Percent);
            Assert.That(
                values[data.Axes[aim].Name],
                Is.EqualTo(expected.Point[aim]).Within(1e-5 * data.Spreads[aim].Size)
            );
            Assert.That(await Count("#changes .what-if, #parallel .what-if"), Is.EqualTo(2));
            answered++;
        }
        Assert.That(answered, Is.InRange(3, 19), "Some questions should have a mix, and some none.");
    }

    [Test]
    public async Task A_milp_says_why_it_has_no_mix_and_gives_the_command()
    {
        using var run = new StoredRun(StoredRun.WholeUnits, """ "gap": 0.5 """);
        await Open(run.Report);
        await Ask("max.x=8&max=30");
        Assert.That((await Texts("#mix-answer"))[0], Does.Contain("whole-number choices"));
        Assert.That(await Count("#mix[hidden]"), Is.EqualTo(1));
        Assert.That(
            (await Texts("#command"))[0],
            Is.EqualTo("nearopt blend . --where 'objective<=30%' --where 'x<=8' --exact --out what-if.sol")
        );
    }

    private static string RandomQuestion(RunData run, int aim, Random random)
    {
        var limits = Enumerable.Range(0, run.Axes.Length).Where(_ => random.Next(3) == 0).Select(LimitOn);
        var cost = Invariant.Text($"max={Math.Round(130 * run.Settings.Gap!.Value * random.NextDouble(), 2)}");
        return string.Join('&', [.. limits, cost, $"{Either("least", "most")}={run.Axes[aim].Name}"]);

        string Either(string first, string second) => random.Next(2) == 0 ? first : second;

        string LimitOn(int axis)
        {
            var bound = double.Lerp(run.Spreads[axis].Least, run.Spreads[axis].Most, random.NextDouble());
            return Invariant.Text($"{Either("min", "max")}.{run.Axes[axis].Name}={bound:F3}");
        }
    }

    // Without --exact, the command mixes as the page does.
    private static AlternativeRow? Blend(StoredRun run, string command)
    {
        var options = QuotedOption()
            .Matches(command)
            .ToLookup(match => match.Groups[1].Value, match => match.Groups[2].Value);
        var question = new BlendQuestion(run.Path)
        {
            Where = [.. options["where"]],
            Minimize = options["minimize"].SingleOrDefault(),
            Maximize = options["maximize"].SingleOrDefault(),
        };
        return new BlendService(StoredRun.Plugins, NullLogger.Instance).Answer(question, default)?.Plan;
    }

    [GeneratedRegex(@"--(\w+) '([^']*)'")]
    private static partial Regex QuotedOption();
}
