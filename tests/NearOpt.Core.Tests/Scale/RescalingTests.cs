namespace NearOpt.Core.Tests;

/// <summary>Rows, columns and costs in units up to 1e9 apart, all at once, change no optimum and no range.</summary>
internal sealed class RescalingTests
{
    private const int MostPower = 9;

    // Of an axis's own units, where it is about 100 wide.
    private const double Accuracy = 0.02;

    // An optimum that is off by a MILP's gap would move the budget, and a whole-number end with it.
    private static readonly ExploreOptions Options = new()
    {
        Explore = ["cap0", "cap2"],
        Solver = new("highs", new { options = new { mip_rel_gap = 0 } }),
    };

    [Test]
    public void Each_line_may_have_a_unit_of_its_own([Range(1, 24)] int seed, [Values] bool whole)
    {
        var random = new Random(seed);
        Check(seed, whole, () => Math.Pow(10, random.Next(-MostPower, MostPower + 1)));
    }

    // The continuous coefficients stay as they are, so only the bounds and right-hand sides show the unit.
    [Test]
    public void All_lines_may_share_one_unit([Range(1, 4)] int seed, [Values] bool whole, [Values(-9, 9)] int power) =>
        Check(seed, whole, () => Math.Pow(10, power));

    private static void Check(int seed, bool whole, Func<double> nextFactor)
    {
        var model = RandomModels.Expansion(seed, hours: 3, whole, capacities: 4);
        var disguise = Disguise.OfAll(model, nextFactor);
        using var plain = new Solved(model, Options);
        using var disguised = new Solved(disguise.Model, Options);

        var optimum = disguised.Optimum.Value / disguise.CostFactor;
        var ends = disguised.Ends().Select((end, k) => end / disguise.FactorOf(k < 2 ? 0 : 2));
        Assert.That(optimum, Is.EqualTo(plain.Optimum.Value).Within(1e-4).Percent, "optimum");
        Assert.That(ends, Is.EqualTo(plain.Ends()).Within(Accuracy), "ranges");
    }
}
