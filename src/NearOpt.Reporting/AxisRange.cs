namespace NearOpt.Reporting;

/// <summary>What a range says about an axis.</summary>
internal enum RangeMark
{
    Needed,
    Optional,
    NeverUsed,
    Open,
    Unproven,
}

/// <summary>Both ends of an axis in the region.</summary>
internal sealed record AxisRange(RangeEnd Min, RangeEnd Max)
{
    /// <summary>
    /// "Needed" and "never used" speak for every plan, so they rest on the proven bounds and not on the values reached.
    /// </summary>
    public RangeMark Mark =>
        (Sign(Min.Bound), Sign(Max.Bound)) switch
        {
            _ when double.IsInfinity(Min.Value) || double.IsInfinity(Max.Value) => RangeMark.Open,
            (> 0, _) or (_, < 0) => RangeMark.Needed,
            (0, 0) => RangeMark.NeverUsed,
            _ when Sign(Min.Value) <= 0 && Sign(Max.Value) >= 0 && Sign(Min.Value) != Sign(Max.Value) =>
                RangeMark.Optional,
            _ => RangeMark.Unproven,
        };

    /// <summary>
    /// False when a MIP gap or a limit on the solve leaves room for a range that is noticeably wider.
    /// </summary>
    public bool IsExact => IsSettled(Min) && IsSettled(Max);

    public string Words =>
        Mark switch
        {
            RangeMark.Needed => "needed",
            RangeMark.Optional => "optional",
            RangeMark.NeverUsed => "never used",
            RangeMark.Open => "open",
            _ => "unproven",
        };

    /// <summary>One range per axis; null where an end is neither open nor among those given. The last counts.</summary>
    public static ImmutableArray<AxisRange?> Of(ImmutableArray<Axis> axes, IEnumerable<RangeEnd> ends)
    {
        var known = ends.Reverse().DistinctBy(end => (end.Axis, end.IsMax)).ToDictionary(end => (end.Axis, end.IsMax));
        return
        [
            .. axes.Select(
                (axis, i) =>
                    End(i, false, axis.IsOpenBelow) is { } min && End(i, true, axis.IsOpenAbove) is { } max
                        ? new AxisRange(min, max)
                        : null
            ),
        ];

        RangeEnd? End(int axis, bool isMax, bool isOpen) =>
            isOpen && (isMax ? double.PositiveInfinity : double.NegativeInfinity) is var far
                ? new(axis, isMax, far, far)
                : known.GetValueOrDefault((axis, isMax));
    }

    private int Sign(double value) => Math.Sign(AxisNoise.Cleaned(value, AxisNoise.SizeOf(Min.Value, Max.Value)));

    private bool IsSettled(RangeEnd end)
    {
        var unit = Math.Min(1, AxisNoise.SizeOf(Min.Value, Max.Value));
        return end.Value == end.Bound || Math.Abs(end.Value - end.Bound) <= 1e-3 * Math.Max(unit, Math.Abs(end.Value));
    }
}
