namespace NearOpt.EndToEnd.Tests;

/// <summary>A run goes on from what its folder holds, and does none of that work again.</summary>
internal sealed class ResumeTests : Tool
{
    // Less than any line of a table, and enough to spoil a solution.
    private const int TornCharacters = 25;

    private static readonly string[] Run = ["run", Island, "--explore", "cap_*"];

    [TestCase("\"spores\"")]
    [TestCase("{\"name\":\"hsj\",\"cumulative\":true}")]
    [TestCase("\"random-vector\"")]
    public void Raising_the_alternatives_goes_on_as_one_run_would_have(string method)
    {
        string[] run = [.. Run, "--gap", "5%", "--set", $"method={method}"];
        var first = NearOpt([.. run, "--out", "out", "--alternatives", "1"]).Expect(0);
        var before = Work();
        var second = NearOpt([.. run, "--out", "out", "--alternatives", "3"]).Expect(0);
        NearOpt([.. run, "--out", "whole", "--alternatives", "3"]).Expect(0);

        Assert.That(first.Error, Does.Contain(SolvingTheModel));
        Assert.That(second.Error, Does.Not.Contain(SolvingTheModel));
        AssertKept(before);
        Assert.That(Points(), Has.Count.EqualTo(4).And.EqualTo(Points("whole")).Within(1e-6));
        Assert.That(Weights("out"), Is.EqualTo(Weights("whole")).Within(1e-9));
    }

    [TestCase("alternatives.csv")]
    [TestCase("searches.csv")]
    [TestCase("journal.jsonl")]
    [TestCase("alternatives.csv searches.csv")]
    public void A_torn_last_line_is_restored_from_another_file(string files)
    {
        RunRandomVectors(4);
        var before = Work();
        Tear(files);

        RunRandomVectors(6);

        AssertKept(before);
        Assert.That(Points(), Has.Count.EqualTo(7));
        NearOpt("verify", "out").Expect(0);
    }

    [TestCase("alternatives.csv searches.csv journal.jsonl")]
    [TestCase("solutions/4.sol")]
    public void A_last_search_that_cannot_be_restored_is_the_only_one_solved_again(string files)
    {
        RunRandomVectors(4);
        var points = Points();
        var before = Work().ToDictionary(table => table.Key, table => WithoutLastLine(table.Value));
        Tear(files);

        RunRandomVectors(6);

        AssertKept(before);
        Assert.That(Points(), Has.Count.EqualTo(7));
        Assert.That(Points()[..5], Is.EqualTo(points).Within(1e-6));
        NearOpt("verify", "out").Expect(0);
    }

    [TestCase("random-vector", "2")]
    [TestCase("random-vector", "1 3")]
    [TestCase("spores", "1")]
    [TestCase("max-distance", "2")]
    public void A_lost_plan_is_replaced_and_the_others_are_kept(string method, string lost)
    {
        string[] run = [.. Run, "--out", "out", "--method", method, "--workers", "1", "--alternatives", "4"];
        NearOpt(run).Expect(0);
        var ids = lost.Split(' ').Select(id => (int)Number(id)).ToList();
        var kept = Points().Where((_, id) => !ids.Contains(id)).ToList();
        File.Delete(Folder[$"out/solutions/{ids[0]}.sol"]);
        ids[1..].ForEach(id => Tear($"solutions/{id}.sol"));

        var result = NearOpt(run).Expect(0);

        Assert.That(result.Error, Does.Contain($"{ids[0]}.sol is missing or damaged").And.Not.Contain(SolvingTheModel));
        Assert.That(Points(), Has.Count.EqualTo(5));
        Assert.That(Points()[..kept.Count], Is.EqualTo(kept));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_kill_while_the_later_plans_move_up_loses_none_of_them()
    {
        RunRandomVectors(4);
        var kept = Points().Where((_, id) => id != 1).ToList();
        File.Move(Folder["out/solutions/2.sol"], Folder["out/solutions/1.sol"], overwrite: true);

        RunRandomVectors(3);

        Assert.That(Points(), Is.EqualTo(kept));
        Assert.That(Directory.GetFiles(Folder["out/solutions"]), Has.Length.EqualTo(4));
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_lost_optimum_is_solved_again([Values] bool isTorn)
    {
        RunRandomVectors(4);
        var before = Work();
        if (isTorn)
            Tear("solutions/0.sol");
        else
            File.Delete(Folder["out/solutions/0.sol"]);

        RunRandomVectors(5);

        AssertKept(before);
        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void An_optimum_that_is_solved_again_to_another_tie_is_not_listed_twice()
    {
        Folder.Write("tie.lp", "min\n x + y\nst\n x + y >= 1\nend");
        string[] run = ["run", "tie.lp", "--out", "out", "--method", "min-max", "--gap", "0", "--alternatives", "1"];
        NearOpt(run).Expect(0);
        File.Copy(Folder["out/solutions/1.sol"], Folder["out/solutions/0.sol"], overwrite: true);

        NearOpt(run).Expect(0);

        NearOpt("verify", "out").Expect(0);
    }

    [Test]
    public void A_lost_optimum_is_not_replaced_by_one_of_another_value()
    {
        RunRandomVectors(2);
        var before = Work();
        File.Delete(Folder["out/solutions/0.sol"]);
        var manifest = Manifest();
        manifest["optimum"] = 1.01 * (double)manifest["optimum"]!;
        Folder.Write("out/run.json", manifest.ToJsonString());

        var result = NearOpt([.. Run, "--out", "out", "--method", "random-vector"]).Expect(2);

        Assert.That(result.Error, Does.Contain("solving the model again gave"));
        Assert.That(Work(), Is.EqualTo(before));
    }

    private static string WithoutLastLine(string text) => text[..(text.TrimEnd('\n').LastIndexOf('\n') + 1)];

    private void RunRandomVectors(int count) =>
        NearOpt([.. Run, "--out", "out", "--method", "random-vector", "--workers", "1", "--alternatives", $"{count}"])
            .Expect(0);

    private void Tear(string files)
    {
        foreach (var path in files.Split(' ').Select(file => Folder[$"out/{file}"]))
            File.WriteAllText(path, File.ReadAllText(path)[..^TornCharacters]);
    }

    private List<double[]> Weights(string result) =>
        [.. Rows($"{result}/searches.csv").Select(row => row[4..].Select(Number).ToArray())];
}
