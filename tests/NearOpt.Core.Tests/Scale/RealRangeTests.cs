namespace NearOpt.Core.Tests;

/// <summary>A range is not taken for noise because it is small beside the model's other numbers.</summary>
internal sealed class RealRangeTests
{
    [Test]
    public void Squares_far_from_zero_keep_their_optimum_and_ranges()
    {
        using var solved = new Solved(
            TestRun.Case("least_squares.lp"),
            new() { Explore = ["x", "y"], AbsoluteGap = 25 }
        );

        Assert.That(solved.Optimum.Value, Is.EqualTo(25.5).Within(1e-4));
        Assert.That(solved.Ends(), Is.EqualTo(new[] { 99993.5, 100003.5, 199993.5, 200003.5 }).Within(1e-3));
    }

    [TestCase("sell", "sell")]
    [TestCase(" 0 <= sell <= 5", "")]
    [TestCase("- 1000000 sell\nSubject To", "- income\nSubject To\n c0: income - 1000000 sell = 0")]
    public void A_penalty_that_a_gain_pays_for_keeps_its_range(string text, string replacement)
    {
        var model = Solved.Variant("opposite_penalties.lp", text, replacement);
        using var solved = new Solved(model, new() { Explore = ["buy"] });

        Assert.That(solved.Ends(), Is.EqualTo(new[] { 0, 5.0 }).Within(1e-6));
    }

    [TestCase("5e-8 r2 = 0")]
    [TestCase("5e-8 r2 <= 0")]
    public void A_trace_that_the_optimum_does_not_use_keeps_its_range(string link)
    {
        using var solved = new Solved(
            Solved.Variant("enzyme_use.lp", "5e-8 r2 = 0", link),
            new() { Explore = ["use2"] }
        );

        Assert.That(solved.Ends(), Is.EqualTo(new[] { 0, 3.2502e-7 }).Within(1e-10));
    }
}
