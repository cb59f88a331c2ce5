using System.Runtime.CompilerServices;

namespace NearOpt.Reporting;

/// <summary>The area of the points' convex hull, summed over all pairs of axes.</summary>
/// <param name="Sum">The sum, or its estimate from a sample.</param>
/// <param name="Sampled">How many pairs of axes were drawn; null if all were used.</param>
internal sealed record ProjectedArea(double Sum, int? Sampled)
{
    // Sorting this many corners, over all pairs of axes, takes about half a second.
    private const double CornerAllowance = 4e6;
    private const int OverheadPerPair = 10;

    public static ProjectedArea Of(double[][] points, double mostCorners = CornerAllowance)
    {
        if (points.Length < 3)
            return new(0, null);
        var axes = points[0].Length;
        var (pairs, sampled) = Pairs.Of(axes, mostCorners / (OverheadPerPair + points.Length));
        var plane = new Corner[points.Length];
        var chain = new Corner[points.Length];
        var sum = 0.0;
        foreach (var (a, b) in pairs)
        {
            // Measured from the first point, so that large values do not swallow a small area.
            for (var k = 0; k < points.Length; k++)
                plane[k] = new(points[k][a] - points[0][a], points[k][b] - points[0][b]);
            Array.Sort(plane);
            sum += ChainArea(plane, chain);
            Array.Reverse(plane);
            sum += ChainArea(plane, chain);
        }
        return new(sampled is { } size ? sum * Pairs.CountOf(axes) / size : sum, sampled);
    }

    // One of the two chains of Andrew's algorithm, and its part of the shoelace sum.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ChainArea(Corner[] sorted, Corner[] chain)
    {
        var length = 0;
        foreach (var next in sorted)
        {
            while (length >= 2 && Cross(chain[length - 2], chain[length - 1], next) <= 0)
                length--;
            chain[length++] = next;
        }
        var area = 0.0;
        for (var k = 1; k < length; k++)
            area += Cross(default, chain[k - 1], chain[k]) / 2;
        return area;
    }

    private static double Cross(Corner from, Corner a, Corner b) =>
        (a.X - from.X) * (b.Y - from.Y) - (a.Y - from.Y) * (b.X - from.X);

    private readonly record struct Corner(double X, double Y) : IComparable<Corner>
    {
        public int CompareTo(Corner other) => X != other.X ? X.CompareTo(other.X) : Y.CompareTo(other.Y);
    }
}
