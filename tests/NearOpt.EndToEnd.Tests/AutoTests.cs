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

    private string Chosen()
    {
        var config = Manifest()["config"]!;
        JsonNode?[] values = [config["method"]!["name"], config["lean"], config["scale"], config["distinct"]];
        return string.Join(' ', values.Select(value => value!.ToString()));
    }
}
