namespace NearOpt.Solving;

/// <summary>
/// What a model says of how large its continuous values are. Their coefficients do not: those are the same in watts as
/// in gigawatts.
/// </summary>
internal sealed class Sizes
{
    // Tolerances are absolute, so values suit a solver best if they are somewhat above 1.
    private const double BestPower = 6;

    // Sizes that a solution must reach, sizes that it may not pass, and big-Ms. The last two can stand for infinity.
    private readonly List<double> demands = [];
    private readonly List<double> caps = [];
    private readonly List<double> bigMs = [];

    /// <summary>Takes in the bounds of a row or a variable, which a scaling has multiplied by a power of two.</summary>
    public void AddBounds(double lower, double upper, double shift)
    {
        Add(lower > 0 ? demands : caps, lower, shift);
        Add(upper < 0 ? demands : caps, upper, shift);
    }

    /// <summary>Takes in an integer's coefficient, which is a bound that the integer sets.</summary>
    public void AddStep(double coefficient, double shift, bool isBigM) =>
        Add(isBigM ? bigMs : caps, coefficient, shift);

    /// <summary>How many powers of two the values are above their best size, by the most cautious reading.</summary>
    public double Excess()
    {
        var all = demands.Count + caps.Count > 0 ? [.. demands, .. caps] : bigMs;
        if (all.Count == 0)
            return 0;
        var ofAll = Median(all) - BestPower;
        var ofDemands = demands.Count > 0 ? Median(demands) - BestPower : ofAll;
        return ofAll * ofDemands > 0 ? Math.MinMagnitude(ofAll, ofDemands) : 0;
    }

    private static void Add(List<double> powers, double size, double shift)
    {
        if (size != 0 && double.IsFinite(size))
            powers.Add(Math.Log2(Math.Abs(size)) + shift);
    }

    private static double Median(List<double> powers) => powers.Order().ElementAt((powers.Count - 1) / 2);
}
