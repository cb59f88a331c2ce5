namespace NearOpt.Region;

/// <summary>
/// Converts between the user's units and a method's, and drops the weights that push along open axes.
/// </summary>
internal sealed class AxisScaling(ImmutableArray<Axis> unscaled, double[] scales)
{
    private readonly bool isIdentity = !scales.AsSpan().ContainsAnyExcept(1);

    public ImmutableArray<Axis> Axes { get; } =
    [
        .. unscaled.Zip(scales, (axis, scale) =>
            axis with
            {
                Lower = axis.Lower / scale,
                Upper = axis.Upper / scale,
                Cost = axis.Cost * scale,
                Scale = scale,
            }
        ),
    ];

    /// <summary>
    /// Each axis's width. An axis that is open or cannot move has none to speak of, and gets the median of the others.
    /// </summary>
    public static double[] Widths(ImmutableArray<double> minima, ImmutableArray<double> maxima)
    {
        double[] widths =
        [
            .. minima.Zip(maxima, (min, max) =>
                max - min > 1e-6 * Math.Max(1, Math.Abs(max)) && double.IsFinite(max - min) ? max - min : 0
            ),
        ];
        double[] real = [.. widths.Where(width => width > 0).Order()];
        return
        [
            .. widths.Select(width =>
                width > 0 ? width
                : real.Length > 0 ? real[real.Length / 2]
                : 1
            ),
        ];
    }

    /// <summary>A point into scaled units, or weights out of them.</summary>
    public ImmutableArray<double> Divide(ImmutableArray<double> vector) =>
        isIdentity ? vector : [.. vector.Select((value, i) => value / scales[i])];

    /// <summary>A point out of scaled units, or weights into them.</summary>
    public ImmutableArray<double> Multiply(ImmutableArray<double> vector) =>
        isIdentity ? vector : [.. vector.Select((value, i) => value * scales[i])];

    /// <summary>
    /// A method's weights as they will be used. Each remaining term is bounded below, so their sum is too.
    /// </summary>
    public ImmutableArray<double> Usable(ReadOnlySpan<double> weights)
    {
        var usable = Checked(weights, "weight");
        for (var i = 0; i < usable.Length; i++)
            usable[i] = (usable[i] < 0 ? Axes[i].IsOpenAbove : Axes[i].IsOpenBelow) ? 0 : usable[i] / scales[i] + 0.0;
        return usable.Freeze();
    }

    /// <exception cref="ArgumentException">The vector has the wrong length or is not finite.</exception>
    public double[] Checked(ReadOnlySpan<double> vector, string noun)
    {
        if (vector.Length != scales.Length)
            throw new ArgumentException($"it gave {vector.Length} values for {scales.Length} axes");
        for (var i = 0; i < vector.Length; i++)
        {
            if (!double.IsFinite(vector[i]))
                throw new ArgumentException(
                    FormattableString.Invariant($"it gave the {noun} {vector[i]} for the axis '{Axes[i].Name}'")
                );
        }
        return vector.ToArray();
    }
}
