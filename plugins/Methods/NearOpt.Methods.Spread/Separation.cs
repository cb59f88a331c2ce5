namespace NearOpt.Methods.Spread;

/// <summary>How far plans are apart: their largest difference on one axis, as a share of that axis's range.</summary>
internal sealed class Separation
{
    // An axis that can move by less than this share of itself is as good as fixed, however much of its range it
    // crosses.
    private const double LeastWidth = 0.05;

    // Solving for a plan again moves it by less than this.
    private const double SamePlan = 1e-4;

    private readonly ImmutableArray<Axis> axes;
    private readonly double[] minima;
    private readonly double[] maxima;
    private double[] perUnit = [];

    public Separation(IRegion region)
    {
        axes = region.Axes;
        var ends = region.Ranges.Estimate([.. Enumerable.Range(0, axes.Length)]);
        (minima, maxima) = ([.. ends.Minima], [.. ends.Maxima]);
        Reducible = [.. region.Optimum.Point.Zip(minima, (size, least) => Math.Max(0, size - least))];
        Include(region.Optimum.Point);
    }

    /// <summary>The distance that a unit of each axis makes.</summary>
    public ReadOnlySpan<double> PerUnit => perUnit;

    /// <summary>How far each axis may fall from the optimum.</summary>
    public ImmutableArray<double> Reducible { get; }

    /// <summary>Widens the ranges to a point, since they may be estimates. True if that changes any distance.</summary>
    public bool Include(ImmutableArray<double> point)
    {
        for (var i = 0; i < point.Length; i++)
            (minima[i], maxima[i]) = (Math.Min(minima[i], point[i]), Math.Max(maxima[i], point[i]));
        var before = perUnit;
        perUnit = [.. axes.Select((axis, i) => axis.IsZero(maxima[i] - minima[i]) ? 0 : 1 / WidthOf(i))];

        // Open axes count for nothing, unless there is no other kind.
        if (perUnit.All(factor => factor == 0))
            Array.Fill(perUnit, 1);
        return !perUnit.SequenceEqual(before);

        double WidthOf(int axis) => Math.Max(maxima[axis] - minima[axis], LeastWidth * Math.Abs(maxima[axis]));
    }

    /// <summary>The distance to the nearest of the others. It may stop at one that is within the floor.</summary>
    public double ToNearest(ReadOnlySpan<double> point, List<ImmutableArray<double>> others, double floor = 0)
    {
        var nearest = double.PositiveInfinity;
        for (var k = 0; k < others.Count && nearest > floor; k++)
            nearest = Math.Min(nearest, Between(point, others[k], ceiling: nearest));
        return nearest;
    }

    /// <summary>It may stop once the distance has reached the ceiling.</summary>
    public double Between(ReadOnlySpan<double> a, ImmutableArray<double> b, double ceiling = double.PositiveInfinity)
    {
        var largest = 0.0;
        for (var i = 0; i < perUnit.Length && largest < ceiling; i++)
            largest = Math.Max(largest, perUnit[i] * Math.Abs(a[i] - b[i]));
        return largest;
    }

    public bool AreSame(ImmutableArray<double> a, ImmutableArray<double> b) =>
        Between(a.AsSpan(), b, SamePlan) < SamePlan;
}
