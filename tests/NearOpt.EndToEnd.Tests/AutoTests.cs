using System.Text.Json.Nodes;

namespace NearOpt.EndToEnd.Tests;

internal sealed class AutoTests : Tool
{
    private static readonly string[] Run = ["run", Island, "--auto", "--out", "out"];

    [Test]
    public void It_says_and_records_what_it_chose_and_can_be_continued()
    {
        var first = NearOpt([.. Run, "--alternatives", "2"]).Expect(0);
        var before = Work();
        var second = NearOpt([.. Run, "--alternatives", "3"]).Expect(0);

        Assert.That(first.Error, Does.Contain("Found 6 capacities"));
        Assert.That(first.Error, Does.Contain("auto: method spread, lean true, scale range, distinct 0.05."));
        Assert.That(Chosen(), Is.EqualTo("spread true range 0.05"));
        Assert.That(Manifest()["config"]!["explore"]!.AsArray(), Has.Count.EqualTo(6));
        Assert.That(second.Error, Does.Not.Contain(SolvingTheModel));
        AssertKept(before);
        Assert.That(Points(), Has.Count.EqualTo(4));
    }

    [Test]
    public void On_a_large_model_the_plans_and_their_report_come_before_the_ranges([Values] bool ranges)
    {
        string[] run = ["run", LargeModel(), "--auto", "--alternatives", "3", "--out", "out"];

        var log = NearOpt(ranges ? run : [.. run, "--set", "ranges=false"]).Expect(0).Error;

        var solved = Manifest()["engines"]!.AsArray().Sum(engine => (int?)engine!["solved"]!["range"] ?? 0);
        var afterPlans = File.ReadLines(Folder["out/journal.jsonl"]).SkipWhile(line => !line.Contains("\"end\""));
        Assert.That(afterPlans, Has.None.Contains("\"found\""));
        Assert.That((solved > 0, File.Exists(Folder["out/ranges.csv"])), Is.EqualTo((ranges, ranges)));
        Assert.That(log.Contains("The ranges follow", StringComparison.Ordinal), Is.EqualTo(ranges));
        Assert.That(Points(), Has.Count.EqualTo(4));
    }

    [Test]
    public void A_given_key_wins()
    {
        string[] given = ["--method", "min-max", "--set", "lean=false", "--explore", "cap_wind"];

        NearOpt([.. Run, .. given, "--alternatives", "1"]).Expect(0);

        Assert.That(Chosen(), Is.EqualTo("min-max false range 0.05"));
        Assert.That(Points()[0], Has.Length.EqualTo(1));
    }

    [Test]
    public void Exploring_all_of_a_large_model_gets_one_hint()
    {
        var terms = Enumerable.Range(1, 2000).Select(j => FormattableString.Invariant($" + {j} supply_{j}\n"));
        var sum = string.Concat(terms);
        var model = Folder.Write("large.lp", $"Minimize\n cost: {sum}Subject To\n demand: {sum} >= 1\nEnd\n");

        var run = NearOpt("run", model, "--method", "hsj", "--alternatives", "1", "--out", "out").Expect(0);

        Assert.That(run.Error.Split('\n'), Has.One.Contains("--auto"));
    }

    // Three plants with their own weather, over 400 hours.
    private string LargeModel()
    {
        var random = new Random(1);
        var rows = Enumerable
            .Range(0, 400)
            .SelectMany(hour =>
                new[]
                {
                    $" wind{hour} + solar{hour} + gas{hour} >= {random.Next(50, 100)}",
                    $" 100 wind{hour} - {random.Next(20, 90)} cap_wind <= 0",
                    $" 100 solar{hour} - {random.Next(20, 90)} cap_solar <= 0",
                    $" gas{hour} - cap_gas <= 0",
                }
            );
        var fuel = string.Concat(Enumerable.Range(0, 400).Select(hour => $" + gas{hour}\n"));
        var costs = $" 300 cap_wind + 310 cap_solar + 250 cap_gas\n{fuel}";
        return Folder.Write("hours.lp", $"Minimize\n{costs}Subject To\n{string.Join('\n', rows)}\nEnd\n");
    }

    private string Chosen()
    {
        var config = Manifest()["config"]!;
        JsonNode?[] values = [config["method"]!["name"], config["lean"], config["scale"], config["distinct"]];
        return string.Join(' ', values.Select(value => value!.ToString()));
    }
}
