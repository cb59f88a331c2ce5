namespace NearOpt.Benders;

/// <summary>
/// Makes moves of the design's variables comparable. A move counts by the money that it shifts, and for more in a small
/// variable, since the dispatch feels the share by which a capacity changes.
/// </summary>
internal static class DesignMetric
{
    // The cuts of this many designs price a variable that has no cost of its own.
    private const int RecentDesigns = 20;

    // No price is below this share of the median, and no variable counts as smaller than this share of the mean.
    private const double LeastPrice = 1e-3;
    private const double LeastSize = 0.1;

    // 0 measures a move in money, and 1 as a share of the variable. Fitted on a model with 600 capacities.
    private const double SizeExponent = 0.7;

    /// <summary>For each variable, the move from a design that has the length 1.</summary>
    public static double[] UnitsAt(double[] design, Decomposition parts, CutPool pool)
    {
        var prices = Prices(parts, pool);
        double[] spending = [.. design.Zip(prices, (amount, price) => Math.Abs(amount) * price)];
        var mean = Math.Max(Tolerances.Zero, spending.Average());
        return [.. spending.Zip(prices, (spent, price) => Math.Pow(LeastSize + spent / mean, SizeExponent) / price)];
    }

    private static double[] Prices(Decomposition parts, CutPool pool)
    {
        var costs = parts.DesignModel.Costs;
        var (slopes, counts) = (new double[costs.Length], new int[costs.Length]);
        var recent = pool.Evaluations.Where(known => known.IsSolved).TakeLast(RecentDesigns);
        foreach (var cut in recent.SelectMany(known => known.Cuts))
        {
            foreach (var (k, slope) in parts.Subproblems[cut.Block].Linking.Zip(cut.Slope))
                (slopes[k], counts[k]) = (slopes[k] + Math.Abs(slope), counts[k] + 1);
        }

        double[] prices =
        [
            .. costs.Select((cost, k) => cost != 0 ? Math.Abs(cost) : slopes[k] / Math.Max(1, counts[k])),
        ];
        double[] positive = [.. prices.Where(price => price > 0).Order()];
        var least = positive.Length > 0 ? LeastPrice * positive[positive.Length / 2] : 1;
        return [.. prices.Select(price => Math.Max(least, price))];
    }
}
