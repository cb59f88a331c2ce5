namespace NearOpt.Region;

/// <summary>
/// Finds the penalties of which a budget buys too little to change any row. They add nothing to the region, but in the
/// budget's row they turn a solver's tolerance into money.
/// </summary>
internal static class UnaffordablePenalties
{
    // Paying a penalty saves other costs, which buys more of it. This share of all costs is far more than it can save.
    private const double MostSaved = 1e-2;

    /// <param name="model">Is minimised.</param>
    /// <param name="axes">A variable behind them must itself be unable to move.</param>
    /// <param name="optimum">Pays none of those found.</param>
    /// <param name="usual">From <see cref="TraceUnits.UsualValues"/>.</param>
    /// <param name="room">How much more than the optimum a solution may cost.</param>
    public static List<int> In(
        LinearModel model,
        AxisSet axes,
        ImmutableArray<double> optimum,
        double[] usual,
        double room
    )
    {
        var paid = model.Costs.Zip(optimum, (cost, value) => Math.Abs(cost * value)).Sum();
        var (gains, endlessPrice) = Gains(model);
        var spare = room + MostSaved * (paid + gains);
        var isPenalty = model.Costs.Select((cost, j) => spare > 0 && IsDear(cost) && IsUnpaid(j)).ToArray();

        foreach (var j in axes.Terms.Columns.Where(j => Affordable(j) > Tolerances.Verification * axes.UnitOf(j)))
            isPenalty[j] = false;
        for (var i = 0; i < model.RowCount; i++)
        {
            var negligible = Tolerances.Verification * SizeOfRow(model, i, optimum, usual);
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                isPenalty[j] &= Math.Abs(model.Rows.Values[k]) * Affordable(j) <= negligible;
            }
        }
        return [.. Enumerable.Range(0, model.VariableCount).Where(j => isPenalty[j])];

        bool IsDear(double cost) => MostSaved * Math.Abs(cost) > endlessPrice;

        bool IsUnpaid(int j) => optimum[j] == 0 && (model.Costs[j] > 0 ? model.Lower[j] : model.Upper[j]) == 0;

        double Affordable(int j) => spare / Math.Abs(model.Costs[j]);
    }

    // A penalty can also open the way to a gain. This is the most that those with a limit bring, and the highest price
    // among the others.
    private static (double Limited, double EndlessPrice) Gains(LinearModel model)
    {
        var (limited, endlessPrice) = (0.0, 0.0);
        ImpliedBounds? bounds = null;
        foreach (var (j, cost) in model.Costs.Index())
        {
            if (!(cost * model.Lower[j] < 0 || cost * model.Upper[j] < 0))
                continue;
            bounds ??= new(model, mostCost: double.PositiveInfinity);
            var gain = Math.Max(0, bounds.Most(j, -cost));
            if (double.IsFinite(gain))
                limited += gain;
            else
                endlessPrice = Math.Max(endlessPrice, Math.Abs(cost));
        }
        return (limited, endlessPrice);
    }

    // Its largest term, or in a row that the optimum leaves empty, its smallest usual one.
    private static double SizeOfRow(LinearModel model, int row, ImmutableArray<double> optimum, double[] usual)
    {
        var largest = 0.0;
        var smallest = 1.0;
        for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
        {
            largest = Math.Max(largest, Math.Abs(model.Rows.Values[k] * optimum[model.Rows.Columns[k]]));
            smallest = Math.Min(smallest, Math.Abs(model.Rows.Values[k]) * usual[model.Rows.Columns[k]]);
        }
        return Math.Max(largest, smallest);
    }
}
