namespace NearOpt.Region;

/// <summary>
/// Converts between the user's units and a method's, and drops the weights that push along open axes.
/// </summary>
internal sealed class AxisScaling(ImmutableArray<Axis> unscaled, double[] scales)
{
    private readonly bool isIdentity = !scales.AsSpan().ContainsAnyExcept(1);

    public ImmutableArray<Axis> Axes { get; } = [.. unscaled.Zip(scales, Scaled)];

    /// <summary>Each axis's width. One that is open or cannot move gets the median of the others.</summary>
    public static double[] Widths(ImmutableArray<Interval> ranges)
    {
        double[] widths = [.. ranges.Where(range => range.IsProper).Select(range => range.Width).Order()];
        var median = widths.Length > 0 ? widths[widths.Length / 2] : 1;
        return [.. ranges.Select(range => range.IsProper ? range.Width : median)];
    }

    /// <summary>A point into scaled units, or weights out of them.</summary>
    public ImmutableArray<double> Divide(ImmutableArray<double> vector) =>
        isIdentity ? vector : [.. vector.Select((value, i) => value / scales[i])];

    /// <summary>A point out of scaled units, or weights into them.</summary>
    public ImmutableArray<double> Multiply(ImmutableArray<double> vector) =>
        isIdentity ? vector : [.. vector.Select((value, i) => value * scales[i])];

    /// <summary>
    /// A method's weights as they will be used, unscaled. Each remaining term is bounded below, so their sum is too.
    /// </summary>
    public ImmutableArray<double> Usable(ReadOnlySpan<double> weights)
    {
        var usable = Checked(weights, "weight");
        for (var i = 0; i < usable.Length; i++)
        {
            var isOpen = usable[i] < 0 ? Axes[i].IsOpenAbove : Axes[i].IsOpenBelow;
            // Adding zero turns -0 into 0.
            usable[i] = isOpen ? 0 : usable[i] / scales[i] + 0.0;
        }
        return usable.Freeze();
    }

    /// <summary>A copy of a vector that a method gave.</summary>
    /// <exception cref="ArgumentException">It has the wrong length or is not finite.</exception>
    public double[] Checked(ReadOnlySpan<double> vector, string noun)
    {
        if (vector.Length != scales.Length)
            throw new ArgumentException($"it gave {vector.Length} values for {scales.Length} axes");
        for (var i = 0; i < vector.Length; i++)
        {
            if (!double.IsFinite(vector[i]))
                throw new ArgumentException(
                    Invariant.Text($"it gave the {noun} {vector[i]} for the axis '{Axes[i].Name}'")
                );
        }
        return vector.ToArray();
    }

    private static Axis Scaled(Axis axis, double scale) =>
        axis with
        {
            Lower = axis.Lower / scale,
            Upper = axis.Upper / scale,
            Cost = axis.Cost * scale,
            Scale = scale,
        };
}
