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
