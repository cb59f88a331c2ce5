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
    // A proof within this share of the value reached changes hardly a digit that is shown.
    private const double SettledShare = 1e-3;

    /// <summary>
    /// "Needed" and "never used" speak for every plan, so they rest on the proven bounds and not on the values reached.
    /// </summary>
    public RangeMark Mark
    {
        get
        {
            if (double.IsInfinity(Min.Value) || double.IsInfinity(Max.Value))
                return RangeMark.Open;
            if (IsNeeded)
                return RangeMark.Needed;
            if (Sign(Min.Bound) == 0 && Sign(Max.Bound) == 0)
                return RangeMark.NeverUsed;

            // Ends of different signs have zero between them, or one of them is zero.
            return Sign(Min.Value) < Sign(Max.Value) ? RangeMark.Optional : RangeMark.Unproven;
        }
    }

    /// <summary>No plan has none of it. That can hold for an open axis too.</summary>
    public bool IsNeeded => Sign(Min.Bound) > 0 || Sign(Max.Bound) < 0;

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

    /// <summary>One range per axis; null where an end is neither open nor among those given.</summary>
    /// <param name="axes">The run's.</param>
    /// <param name="ends">Of two for one side, the last counts.</param>
    /// <param name="reached">Points in the region. Where only one end is given, they stand in for the other.</param>
    public static ImmutableArray<AxisRange?> Of(
        ImmutableArray<Axis> axes,
        IEnumerable<RangeEnd> ends,
        IReadOnlyList<ImmutableArray<double>>? reached = null
    )
    {
        var known = ends.Reverse().DistinctBy(end => (end.Axis, end.IsMax)).ToDictionary(end => (end.Axis, end.IsMax));
        return [.. axes.Select(RangeOf)];

        AxisRange? RangeOf(Axis axis, int i)
        {
            var min = axis.IsOpenBelow ? OpenEnd(i, isMax: false) : known.GetValueOrDefault((i, false));
            var max = axis.IsOpenAbove ? OpenEnd(i, isMax: true) : known.GetValueOrDefault((i, true));
            if (min is not null && max is not null)
                return new(min, max);
            if (reached is null || (!known.ContainsKey((i, false)) && !known.ContainsKey((i, true))))
                return null;
            return new(
                min ?? new(i, IsMax: false, reached.Min(point => point[i]), axis.Lower),
                max ?? new(i, IsMax: true, reached.Max(point => point[i]), axis.Upper)
            );
        }
    }

    private static RangeEnd OpenEnd(int axis, bool isMax)
    {
        var far = isMax ? double.PositiveInfinity : double.NegativeInfinity;
        return new(axis, isMax, far, far);
    }

    private int Sign(double value) => Math.Sign(AxisNoise.Cleaned(value, AxisNoise.SizeOf(Min.Value, Max.Value)));

    private bool IsSettled(RangeEnd end)
    {
        var unit = Math.Min(1, AxisNoise.SizeOf(Min.Value, Max.Value));
        var allowed = SettledShare * Math.Max(unit, Math.Abs(end.Value));
        return end.Value == end.Bound || Math.Abs(end.Value - end.Bound) <= allowed;
    }
}
