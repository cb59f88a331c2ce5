namespace NearOpt.Region;

/// <summary>The points of the optimum and the alternatives, and the rule for when a plan is new.</summary>
/// <param name="scaling">Gives the points that methods see.</param>
/// <param name="ranges">Those of the unscaled axes; empty if any difference beyond solver noise counts.</param>
/// <param name="distinct">The share of some axis's range by which a new plan differs from each earlier one.</param>
internal sealed class FoundPlans(AxisScaling scaling, ImmutableArray<Interval> ranges, double distinct)
{
    private readonly List<ImmutableArray<double>> unscaled = [];
    private readonly List<ImmutableArray<double>> scaled = [];
    private readonly bool hasProperRange = ranges.Any(range => range.IsProper);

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
        return same >= 0 || ranges.IsEmpty ? same : unscaled.FindIndex(other => !AreDistinct(point, other));
    }

    private bool AreDistinct(ImmutableArray<double> point, ImmutableArray<double> other)
    {
        return Enumerable.Range(0, point.Length).Any(DiffersOn);

        // An open axis has no range to take a share of. Only where all are open does its own size stand in.
        bool DiffersOn(int axis)
        {
            var difference = Math.Abs(point[axis] - other[axis]);
            return hasProperRange
                ? ranges[axis].IsProper && difference >= distinct * ranges[axis].Width
                : difference > distinct * Math.Max(Math.Abs(point[axis]), Math.Abs(other[axis]));
        }
    }
}
