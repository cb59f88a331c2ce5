namespace NearOpt.Infrastructure;

/// <summary>The values that an axis can take. An open end is an infinity.</summary>
/// <param name="Min">The least.</param>
/// <param name="Max">The greatest.</param>
public readonly record struct Interval(double Min, double Max)
{
    /// <summary>Infinite if an end is open.</summary>
    public double Width => Max - Min;

    /// <summary>Whether the width is finite, and more than solver noise.</summary>
    public bool IsProper => double.IsFinite(Width) && Width > Tolerances.Noise * Math.Max(1, Math.Abs(Max));
}
