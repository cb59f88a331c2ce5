namespace NearOpt.Methods.Spread;

/// <summary>How far plans are apart: their largest difference on one axis, as a share of that axis's range.</summary>
internal sealed class Separation
{
    private readonly double[] perUnit;

    public Separation(IRegion region)
    {
        int[] all = [.. Enumerable.Range(0, region.Axes.Length)];
        var maxima = region.Ranges.Maxima(all);
        var minima = region.Ranges.Minima(all);
        perUnit = [.. all.Select(i => region.Axes[i].IsZero(maxima[i] - minima[i]) ? 0 : 1 / (maxima[i] - minima[i]))];

        // Open axes count for nothing, unless there is no other kind.
        if (perUnit.All(factor => factor == 0))
            Array.Fill(perUnit, 1);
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
