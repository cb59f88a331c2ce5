namespace NearOpt.Core.Tests;

/// <summary>Models that only seem to lack a bound, or to be non-convex.</summary>
internal sealed class OrdinaryModelTests
{
    [Test]
    public void A_set_bounds_its_own_members()
    {
        using var solved = new Solved(TestRun.Case("buy_or_sell.lp"), new() { Explore = ["cap"] });

        Assert.That(solved.Optimum.Value, Is.EqualTo(-116).Within(1e-6));
        Assert.That(solved.Ends(), Is.EqualTo(new[] { 58.651, 60 }).Within(1e-3));
    }

    [Test]
    public void A_singular_covariance_may_be_rounded()
    {
        using var solved = new Solved(TestRun.Case("rounded_covariance.lp"), new() { Explore = ["w6"] });

        Assert.That(solved.Optimum.Value, Is.EqualTo(5.46e-5).Within(1e-7));
        Assert.That(solved.Ends()[1] - solved.Ends()[0], Is.GreaterThan(0.01));
    }

    [Test]
    public void What_rounding_cannot_explain_is_non_convex()
    {
        var model = TestRun.Parse("Minimize\n [ a ^ 2 - 2.0001 a * b + b ^ 2 ] / 2\nSubject To\n a + b <= 1\nEnd");

        Assert.Throws<InputException>(() => Regions.Experiment(model, new()));
    }
}
