namespace NearOpt.Solving;

/// <summary>
/// Chooses the cost that a solver sees as 1. Solvers' tolerances are absolute, so a cost of 1e-7 units passes for zero.
/// The unit must follow the costs that a good plan pays, however many penalties stand beside them.
/// </summary>
internal static class CostUnit
{
    // A median this far above the middle order of magnitude is a penalty that many variables share.
    private const double PenaltyRatio = 100;

    // A unit may be this far above the fitting one, and errors of 1e-7 units still stay near 1e-6 of what is paid.
    private const double MostCoarse = 16;

    // With a unit further below it, the budget row's terms grow until rounding exceeds a solver's tolerance.
    private const double MostFine = 1e4;

    // Variables without a cost also carry a solver's errors, but few of them do so at once.
    private const double ShareOfAllThatErr = 1.0 / 64;

    /// <summary>A unit from the costs alone, which errs on the small side.</summary>
    public static double Guess(double[] costs)
    {
        var sizes = Sizes(costs);
        if (sizes.Length == 0)
            return 1;
        double[] orders = [.. sizes.DistinctBy(Math.ILogB)];
        var median = sizes[sizes.Length / 2];
        var middleOrder = orders[(orders.Length - 1) / 2];
        return median > PenaltyRatio * middleOrder ? middleOrder : median;
    }

    /// <summary>A unit below most costs, since half of them can be penalties that no good plan pays.</summary>
    public static double LowerQuartile(IEnumerable<double> costs) =>
        Sizes(costs) is { Length: > 0 } sizes ? sizes[sizes.Length / 4] : 1;

    /// <summary>What costs are multiplied by, to be minimised in a unit. A power of two changes no digit.</summary>
    public static double FactorFor(LinearModel model, double unit) =>
        Math.ScaleB(Objective.Sign(model), -Math.ILogB(unit));

    /// <summary>The unit if it suits a solution, or else one that does; null if the solution pays nothing.</summary>
    public static double? Fit(double unit, double[] costs, double[] values)
    {
        var paid = costs.Zip(values, (cost, value) => Math.Abs(cost * value)).Sum();
        if (paid == 0)
            return null;

        // Where rows do the accounting, the one variable with a cost says nothing of the prices behind it.
        var meanCost = paid / values.Where((_, j) => costs[j] != 0).Sum(Math.Abs);
        var meanOverAll = paid / (ShareOfAllThatErr * values.Sum(Math.Abs));
        var fitting = Math.Clamp(meanOverAll, meanCost / MostFine, meanCost);
        return unit > MostCoarse * fitting ? fitting : Math.Max(unit, fitting / MostFine);
    }

    private static double[] Sizes(IEnumerable<double> costs)
    {
        double[] sizes = [.. costs.Where(cost => cost != 0).Select(Math.Abs)];
        Array.Sort(sizes);
        return sizes;
    }
}
