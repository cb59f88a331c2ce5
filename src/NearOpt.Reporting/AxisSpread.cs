namespace NearOpt.Reporting;

/// <summary>The values that one axis takes in a run, and what counts as solver noise among them.</summary>
internal sealed class AxisSpread
{
    // The verifier lets a value be off by this share of its size, so a smaller difference means nothing.
    private const double NoiseShare = 1e-6;

    /// <param name="axis">Its position.</param>
    /// <param name="run">Its rows and ranges are read.</param>
    public AxisSpread(int axis, RunData run)
    {
        var optimum = run.Rows[0].Point[axis];
        var least = run.Inside.Min(row => row.Point[axis]);
        var most = run.Inside.Max(row => row.Point[axis]);
        var range = run.Ranges[axis];
        double[] known = [optimum, least, most, range?.Min.Value ?? 0, range?.Max.Value ?? 0];
        Size = known.Where(double.IsFinite).Max(Math.Abs);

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

    /// <summary>Whether two values differ by more than solver noise.</summary>
    public static bool Differ(double first, double second) =>
        Math.Abs(first - second) > NoiseShare * Math.Max(1, Math.Abs(second));

    /// <summary>The value, or 0 if it is solver noise on an axis of this size.</summary>
    public double Denoised(double value) => Math.Abs(value) <= Math.Max(1e-9, 1e-7 * Size) ? 0 : value;
}
