namespace NearOpt.Core.Tests;

/// <summary>Nothing flows through a site that is closed, however large the coefficient that opens it.</summary>
internal sealed class BigMTests
{
    [Test]
    public void The_optimum_and_the_ranges_hold_with_the_integers_rounded(
        [ValueSource(typeof(Solved), nameof(Solved.MilpSolvers))] string solver,
        [Values("1e6", "1e8", "1e9", "1e12")] string coefficient
    )
    {
        var model = Solved.Variant("big_m.lp", "100000000", coefficient);
        using var solved = new Solved(model, new() { Solver = solver, Explore = ["a_north", "b_south"] });
        Assert.That(solved.Optimum.Value, Is.EqualTo(650).Within(1e-6));
        Assert.That(solved.Optimum.Bound, Is.EqualTo(650).Within(0.1));
        Assert.That(solved.Ends(), Is.EqualTo(new double[] { 0, 55, 0, 105 }).Within(1e-4));
    }

    // No cost caps the flows, so no coefficient can be tightened; and shutting the leaks leaves a dear solution.
    [Test]
    public void Rows_that_cannot_be_tightened_are_branched_on(
        [ValueSource(typeof(Solved), nameof(Solved.MilpSolvers))] string solver,
        [Values] bool saysClosed
    )
    {
        var rows = saysClosed
            ? " a + 1e9 shut_a <= 1e9\n b + 1e9 shut_b <= 1e9\n open_a + shut_a = 1\n open_b + shut_b = 1\n"
            : " 1e9 open_a - a >= 0\n 1e9 open_b - b >= 0\n";
        var model = TestRun.Parse(
            "Minimize\n 500 open_a + 300 open_b + 100 short + 0 shut_a + 0 shut_b\nSubject To\n"
                + $" a + b + short >= 3000\n b - 2 a <= 5000\n a - b <= 4000\n{rows}"
                + "Binaries\n open_a open_b shut_a shut_b\nEnd"
        );
        using var solved = new Solved(model, new() { Solver = solver, Explore = ["open_a"] });
        Assert.That(solved.Optimum.Value, Is.EqualTo(300).Within(1e-6));
        Assert.That(solved.Ends(), Is.EqualTo(new double[] { 0, 0 }));
    }

    [Test]
    public void A_binary_that_is_nearly_zero_opens_nothing()
    {
        double[] values = [3e-7, 4e-7, 0, 30, 0, 0, 40, 0, 0];
        Assert.That(
            Verifier.FaultOf(TestRun.Case("big_m.lp"), values),
            Does.StartWith("row 'la' is 30 with its integers rounded")
        );
    }

    [TestCase("100000000", 1)]
    [TestCase("1000", 0)]
    public void A_coefficient_that_can_leak_is_named(string coefficient, int warnings)
    {
        var model = Solved.Variant("big_m.lp", "100000000", coefficient);
        var run = TestRun.Of(
            model,
            new()
            {
                Method = "min-max",
                Alternatives = 1,
                Workers = 1,
            }
        );
        Assert.That(run.Warnings, Has.Exactly(warnings).Contains("In row 'la', the integer 'open_a'"));
    }
}
