using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>
/// Says how a plan differs from the optimum. Axes may have different units, so their changes are ranked as shares of
/// what each can do.
/// </summary>
internal sealed class PlanDescriber(RunData run)
{
    // More would not be read at a glance.
    private const int MostChanges = 3;

    // A change below this share of the plan's largest is a detail.
    private const double LeastShareOfLargest = 0.2;

    // An axis that can move by less than this share of itself is as good as fixed, however much of its range it
    // crosses.
    private const double LeastWidth = 0.05;

    // Sums of the same costs in another order differ by about this share.
    private const double ObjectiveNoise = 1e-9;

    // Two digits would round a fall beyond this share to all of the axis.
    private const double NearlyAll = 0.99;

    public PlanLine Describe(AlternativeRow stored)
    {
        var row = run.Denoised(stored);
        return new(
            row,
            run.IsRegret ? run.ShowRegret(row.Objective) : ExtraCost(row.Objective),
            MainChanges(row.Point)
        );
    }

    /// <summary>
    /// A share of the optimum's value while that says something, which it does not from zero or beyond a doubling.
    /// Then it is an amount in the axis's own units.
    /// </summary>
    public static string Change(double from, double to)
    {
        var amount = Math.Abs(to - from);
        if (from <= 0 || amount > from)
            return Sign(to - from) + Show(amount, digits: 3);
        var share = amount / from;
        var isNearlyAll = share > NearlyAll && to > 0 && to < from;
        return Sign(to - from) + Percent(isNearlyAll ? NearlyAll : share, digits: 2);
    }

    private static string Sign(double change) => change < 0 ? "-" : "+";

    private string ExtraCost(double objective)
    {
        var optimum = run.Rows[0].Objective;
        var noise = ObjectiveNoise * Math.Max(1, Math.Abs(optimum));
        var change = Math.Abs(objective - optimum) > noise ? objective - optimum : 0;
        if (run.Settings.IsGapAbsolute || Math.Abs(optimum) <= noise)
            return Sign(change) + Show(Math.Abs(change));
        var percent = 100 * Math.Abs(change / optimum);
        return Sign(change) + (percent >= 1 ? Invariant.Text($"{percent:F1}%") : Percent(percent / 100, digits: 2));
    }

    private string MainChanges(ImmutableArray<double> point)
    {
        var ranked = Enumerable
            .Range(0, point.Length)
            .Where(i => AxisSpread.Differ(point[i], run.Spreads[i].Optimum))
            .OrderBy(i => run.Axes[i].IsOpen)
            .ThenByDescending(i => ShareMoved(i, point))
            .ThenByDescending(i => Moved(i, point))
            .ToList();
        if (ranked.Count == 0)
            return "no change on any axis";

        var threshold = LeastShareOfLargest * ShareMoved(ranked[0], point);
        var main = ranked.FindAll(i => ShareMoved(i, point) >= threshold);

        // A change says more than "and 1 more".
        var count = main.Count <= MostChanges + 1 ? main.Count : MostChanges;
        var named = main.Take(count).Select(i => $"{run.Axes[i].Name} {Change(run.Spreads[i].Optimum, point[i])}");
        var rest = main.Count > count ? $" and {Show(main.Count - count)} more" : "";
        return string.Join(", ", named) + rest;
    }

    private double Moved(int axis, ImmutableArray<double> point) => Math.Abs(point[axis] - run.Spreads[axis].Optimum);

    // An optimum outside the limits can lie further from a plan than the range is wide.
    private double ShareMoved(int axis, ImmutableArray<double> point)
    {
        var spread = run.Spreads[axis];
        var moved = Moved(axis, point);
        var known = run.Ranges[axis] is { IsExact: true } ? spread.RangeWidth : null;
        var width = Math.Max(known ?? Math.Max(spread.Size, Affordable(axis)), LeastWidth * Math.Abs(spread.Optimum));
        return moved / Math.Max(moved, width);
    }

    // Until its range is known, what the room under the budget would buy shows that a trace of an axis is no change.
    private double Affordable(int position)
    {
        var axis = run.Axes[position];
        return axis.Cost > 0 ? Math.Min(Math.Abs(run.Budget - run.Optimum) / axis.Cost, axis.Upper - axis.Lower) : 0;
    }
}
