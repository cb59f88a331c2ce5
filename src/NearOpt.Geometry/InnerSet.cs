using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>The convex hull of some points. If they lie in a convex region, so does the hull.</summary>
public sealed class InnerSet
{
    // Frank-Wolfe stops when its duality gap is this share of the squared distance: ample to guide a search.
    private const double RelativeGap = 1e-3;

    /// <summary>Takes one or more points of one length.</summary>
    /// <exception cref="ArgumentException">There is none, or their lengths differ.</exception>
    public InnerSet(IEnumerable<ImmutableArray<double>> points)
    {
        Points = [.. points];
        if (Points.IsEmpty || Points.Any(point => point.Length != Points[0].Length))
            throw new ArgumentException("A hull needs one or more points of the same length.", nameof(points));
    }

    /// <summary>The points, in the order given.</summary>
    public ImmutableArray<ImmutableArray<double>> Points { get; }

    /// <summary>The least and the most of <c>direction·y</c> over the hull.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Least, double Most) Reach(ReadOnlySpan<double> direction)
    {
        var least = double.PositiveInfinity;
        var most = double.NegativeInfinity;
        foreach (var point in Points)
        {
            var value = Vectors.Dot(direction, point.AsSpan());
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }
        return (least, most);
    }

    /// <summary>
    /// The vector to a target from about the nearest point of the hull, by pairwise Frank-Wolfe steps. It is never
    /// shorter than the true distance.
    /// </summary>
    /// <param name="target">Any point.</param>
    /// <param name="mostSteps">Each step takes one pass over the points.</param>
    public double[] OffsetTo(ReadOnlySpan<double> target, int mostSteps)
    {
        var shares = new double[Points.Length];
        shares[0] = 1;
        var offset = target.ToArray();
        Vectors.AddTo(offset, -1, Points[0].AsSpan());
        for (var step = 0; step < mostSteps; step++)
        {
            var (from, to, gap) = SteepestPair(offset, shares);
            if (gap <= RelativeGap * Vectors.Dot(offset, offset))
                break;
            double[] edge = [.. Points[to]];
            Vectors.AddTo(edge, -1, Points[from].AsSpan());
            var moved = Math.Min(shares[from], gap / Vectors.Dot(edge, edge));
            shares[from] -= moved;
            shares[to] += moved;
            Vectors.AddTo(offset, -moved, edge);
        }
        return offset;
    }

    /// <summary>The point in use that lies least towards the target, and the point that lies most towards it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int From, int To, double Gap) SteepestPair(double[] offset, double[] shares)
    {
        var from = (Index: 0, Value: double.PositiveInfinity);
        var to = (Index: 0, Value: double.NegativeInfinity);
        for (var j = 0; j < Points.Length; j++)
        {
            var value = Vectors.Dot(offset, Points[j].AsSpan());
            if (value > to.Value)
                to = (j, value);
            if (value < from.Value && shares[j] > 0)
                from = (j, value);
        }
        return (from.Index, to.Index, to.Value - from.Value);
    }
}
