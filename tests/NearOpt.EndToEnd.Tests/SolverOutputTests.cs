namespace NearOpt.EndToEnd.Tests;

/// <summary>What a solver prints of its own accord does not reach the user.</summary>
[Platform(Exclude = "Win")]
internal sealed class SolverOutputTests : Tool
{
    private const string Chatter = "HighsMipSolverData";

    private static readonly string[] Run =
    [
        .. Command,
        .. "run --method random-vector --seed 1 --workers 2 --out out".Split(' '),
        Repository.Case("solver_chatter.lp"),
    ];

    [TestCase("0", false)]
    [TestCase("1", true)]
    public void A_line_on_standard_output_shows_only_when_debugging(string debug, bool isShown)
    {
        var result = Shell.Run(Folder.Root, Run, ("NEAROPT_DEBUG", debug)).Expect(0);
        Assert.That(result.Output, Does.StartWith("id\tobjective").And.Not.Contain(Chatter));
        Assert.That(result.Error, Does.Contain(SolvingTheModel));
        Assert.That(result.Error.Contains(Chatter, StringComparison.Ordinal), Is.EqualTo(isShown));
    }

    [Test]
    public void A_complaint_on_standard_error_gives_way_to_our_own()
    {
        var result = NearOpt("run", Island, "--set", "solver=scip", "--set", "solver:options:limits/gap=wide")
            .Expect(2);
        Assert.That(result.Error.TrimEnd().Split('\n'), Is.All.StartsWith("reading").Or.StartsWith("error: "));
    }

    [Test]
    public void A_log_that_is_asked_for_goes_to_standard_error()
    {
        var result = Shell.Run(Folder.Root, [.. Run, "--set", "solver:options:output_flag=true"]).Expect(0);
        Assert.That(result.Error, Does.Contain("Solving report").And.Not.Contain(Chatter));
        Assert.That(result.Output, Does.StartWith("id\tobjective"));
    }
}
