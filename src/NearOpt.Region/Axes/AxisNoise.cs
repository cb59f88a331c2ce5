namespace NearOpt.Infrastructure;

/// <summary>Zero, relative to an axis: 1e-7 is noise beside 5,000, and all there is of a trace metal.</summary>
public static class AxisNoise
{
    /// <summary>Whether a value is zero but for solver noise.</summary>
    /// <param name="value">Unscaled.</param>
    /// <param name="size">The axis's, from <see cref="SizeOf"/>.</param>
    public static bool IsZero(double value, double size) =>
        Math.Abs(value) <= Math.Min(Tolerances.Verification * size, Tolerances.MostNoise);

    /// <summary>The value, or 0 if it is noise.</summary>
    /// <inheritdoc cref="IsZero"/>
    public static double Cleaned(double value, double size) => IsZero(value, size) ? 0 : value;

    /// <summary>The largest finite magnitude among the values that an axis is known to take.</summary>
    public static double SizeOf(params IEnumerable<double> values) =>
        values.Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
}
