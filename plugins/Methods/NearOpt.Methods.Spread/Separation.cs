namespace NearOpt.Methods.Spread;

/// <summary>How far plans are apart: their largest difference on one axis, as a share of that axis's range.</summary>
internal sealed class Separation
{
    // An axis that can move by less than this share of itself is as good as fixed, however much of its range it
    // crosses.
    private const double LeastWidth = 0.05;

    private readonly double[] perUnit;

    public Separation(IRegion region)
    {
        int[] all = [.. Enumerable.Range(0, region.Axes.Length)];
        var maxima = region.Ranges.Maxima(all);
        var minima = region.Ranges.Minima(all);
        perUnit = [.. all.Select(i => region.Axes[i].IsZero(maxima[i] - minima[i]) ? 0 : 1 / WidthOf(i))];

        // Open axes count for nothing, unless there is no other kind.
        if (perUnit.All(factor => factor == 0))
            Array.Fill(perUnit, 1);

        double WidthOf(int axis) => Math.Max(maxima[axis] - minima[axis], LeastWidth * Math.Abs(maxima[axis]));
    }

    public double ToNearest(ImmutableArray<double> point, IEnumerable<ImmutableArray<double>> others) =>
        others.Min(other => Between(point, other));

    private double Between(ImmutableArray<double> a, ImmutableArray<double> b)
    {
        var largest = 0.0;
        for (var i = 0; i < perUnit.Length; i++)
            largest = Math.Max(largest, perUnit[i] * Math.Abs(a[i] - b[i]));
        return largest;
    }
}
