namespace NearOpt.Reporting;

/// <summary>The values that one axis takes in a run, and what counts as solver noise among them.</summary>
internal sealed class AxisSpread
{
    // The verifier lets a value be off by this share of its size, so a smaller difference means nothing.
    private const double NoiseShare = 1e-6;

    // An axis that holds nothing but noise has no size of its own to tell that by. Without a range to say so, it is
    // taken for unused if it stays below both of these: what a solver's tolerances leave, and a share of the largest
    // axis.
    private const double LargestLeftover = 1e-5;
    private const double LeftoverShare = 1e-9;

    private readonly bool isUnused;

    /// <param name="axis">Its position.</param>
    /// <param name="run">Its rows and ranges are read.</param>
    /// <param name="largest">The largest magnitude on any axis of any solution.</param>
    public AxisSpread(int axis, RunData run, double largest)
    {
        var optimum = run.Rows[0].Point[axis];
        var least = run.Inside.Min(row => row.Point[axis]);
        var most = run.Inside.Max(row => row.Point[axis]);
        var range = run.Ranges[axis];
        Size = AxisNoise.SizeOf(optimum, least, most, range?.Min.Value ?? 0, range?.Max.Value ?? 0);
        var mayBeUnused = range is null or { Mark: RangeMark.NeverUsed };
        isUnused = mayBeUnused && Size <= Math.Min(LargestLeftover, LeftoverShare * largest);

        Optimum = Denoised(optimum);
        Least = Denoised(least);
        Most = Denoised(most);
        if (range is not null)
            Range = new(Denoised(range.Min.Value), Denoised(range.Max.Value));
    }

    /// <summary>The largest magnitude that the axis is known to reach.</summary>
    public double Size { get; }

    public double Optimum { get; }

    /// <summary>Among the solutions in the region.</summary>
    public double Least { get; }

    /// <summary>Among the solutions in the region.</summary>
    public double Most { get; }

    /// <summary>Its ends in the region; null unless both were computed.</summary>
    public Interval? Range { get; }

    /// <summary>Null unless the range is known and finite.</summary>
    public double? RangeWidth => Range is { } ends && double.IsFinite(ends.Max - ends.Min) ? ends.Max - ends.Min : null;

    /// <summary>The solutions in the region differ on it.</summary>
    public bool Varies => Differ(Least, Most);

    /// <summary>Any two solutions differ on it, even if one is an optimum outside the limits.</summary>
    public bool HasChanges => Varies || Differ(Optimum, Most);

    /// <summary>Whether two denoised values differ by more than solver noise.</summary>
    public static bool Differ(double first, double second) =>
        Math.Abs(first - second) > NoiseShare * Math.Max(Math.Abs(first), Math.Abs(second));

    /// <summary>The value, or 0 if it is solver noise on an axis of this size.</summary>
    public double Denoised(double value) => isUnused ? 0 : AxisNoise.Cleaned(value, Size);
}
