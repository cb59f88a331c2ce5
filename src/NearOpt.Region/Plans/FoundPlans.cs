namespace NearOpt.Region;

/// <summary>The points of the optimum and the alternatives, and the rule for when a plan is new.</summary>
/// <param name="scaling">Gives the points that methods see.</param>
/// <param name="ranges">
/// Those of the unscaled axes. They are solved for only when their estimates leave a doubt.
/// </param>
/// <param name="distinct">The share of some axis's range by which a new plan differs from each earlier one.</param>
internal sealed class FoundPlans(AxisScaling scaling, AxisRanges ranges, double distinct)
{
    // A range is hardly ever this many times its estimate.
    private const double Doubt = 2.5;

    private readonly List<ImmutableArray<double>> unscaled = [];
    private readonly List<ImmutableArray<double>> scaled = [];
    private ImmutableArray<Interval>? exact;

    public IReadOnlyList<ImmutableArray<double>> Scaled => scaled.AsReadOnly();

    public void Add(ImmutableArray<double> point)
    {
        unscaled.Add(point);
        scaled.Add(scaling.Divide(point));
    }

    /// <summary>The number of the plan that an unscaled point repeats; -1 if it is new.</summary>
    public int IndexOf(ImmutableArray<double> point)
    {
        var same = Points.IndexOfSame(unscaled, point.AsSpan());
        if (same >= 0 || distinct == 0)
            return same;
        if (exact is null && ranges.Estimates is { } estimates && FirstWithin(Doubt * distinct, estimates, point) < 0)
            return -1;

        // The optimum may lie outside the limits.
        exact ??=
        [
            .. ranges
                .FindAll()
                .Zip(unscaled[0], (range, best) => new Interval(Math.Min(range.Min, best), Math.Max(range.Max, best))),
        ];
        return FirstWithin(distinct, exact.Value, point);
    }

    private int FirstWithin(double share, ImmutableArray<Interval> widths, ImmutableArray<double> point)
    {
        var hasProperRange = widths.Any(range => range.IsProper);
        return unscaled.FindIndex(other => !AreApart(other));

        // An open axis has no range to take a share of. Only where all are open does its own size stand in.
        bool AreApart(ImmutableArray<double> other)
        {
            for (var axis = 0; axis < point.Length; axis++)
            {
                var difference = Math.Abs(point[axis] - other[axis]);
                var differs = hasProperRange
                    ? widths[axis].IsProper && difference >= share * widths[axis].Width
                    : difference > share * Math.Max(Math.Abs(point[axis]), Math.Abs(other[axis]));
                if (differs)
                    return true;
            }
            return false;
        }
    }
}
