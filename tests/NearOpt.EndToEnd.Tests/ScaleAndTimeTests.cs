namespace NearOpt.EndToEnd.Tests;

/// <summary>What the commands and the folder say of tiny axes, large constants and limits that strike.</summary>
internal sealed class ScaleAndTimeTests : Tool
{
    // It has passed before any solve begins.
    private static readonly string[] NoTime = ["--set", "solver:timeLimit=0.000001"];

    private static readonly string[] Run = ["run", Repository.Case("triangle.lp"), "--out", "out"];

    private string? Status => (string?)Manifest()["status"];

    [Test]
    public void A_trace_that_every_plan_has_is_needed()
    {
        var output = NearOpt("ranges", Repository.Case("trace_axis.lp"), "--out", "out").Expect(0).Output;
        Assert.That(output, Does.Match("cobalt.*needed"));
        Assert.That(
            Number(Rows("out/ranges.csv").Single(row => row[0] == "cobalt")[2]),
            Is.EqualTo(9e-8).Within(1e-15)
        );
    }

    [Test]
    public void Verify_names_a_solution_that_only_a_constant_would_excuse()
    {
        string[] run = ["run", Repository.Case("big_constant.lp"), "--out", "out", "--alternatives", "1"];
        NearOpt([.. run, "--set", "absoluteGap=15"]).Expect(0);
        Folder.Write("out/solutions/1.sol", "x 400\n");
        Assert.That(NearOpt("verify", "out").Expect(1).Output, Does.Match("solution 1: .* 375 beyond the budget"));
    }

    [Test]
    public void A_run_that_time_cuts_short_is_partial_and_the_same_command_goes_on()
    {
        string[] run = [.. Run, "--method", "random-vector", "--alternatives"];
        NearOpt([.. run, "1"]).Expect(0);
        Assert.That(NearOpt([.. run, "2", .. NoTime]).Expect(0).Error, Does.Contain("1E-06 s (solver:timeLimit)"));
        Assert.That(Status, Is.EqualTo("partial"));

        NearOpt([.. run, "2"]).Expect(0);
        Assert.That((Status, Points().Count), Is.EqualTo(("complete", 3)));
        Assert.That(Manifest()["warnings"]!.AsArray(), Is.Empty);
    }

    [Test]
    public void Ranges_that_time_cuts_short_are_redone_by_the_next_run()
    {
        string[] run = [.. Run, "--method", "hsj", "--alternatives", "1"];
        NearOpt(run).Expect(0);
        NearOpt([.. run, "--set", "ranges=true", .. NoTime]).Expect(0);
        Assert.That(Status, Is.EqualTo("partial"));

        NearOpt([.. run, "--set", "ranges=true"]).Expect(0);
        Assert.That(Status, Is.EqualTo("complete"));
        Assert.That(Rows("out/ranges.csv")[0], Is.EqualTo(new[] { "x", "10", "9", "11" }));
    }
}
