using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>The half-space <c>Normal·y ≤ Limit</c>. The normal has length 1.</summary>
public sealed record Cut(double[] Normal, double Limit);

/// <summary>
/// A box, which may be open, less some half-spaces. One measure asks for thousands of its extreme points, and a
/// solver's overhead per call would dwarf them, so this is a dense dual simplex. Its answer is recomputed from the
/// multipliers, which makes it an upper bound even after rounding errors or an early stop. Coordinates should be of the
/// order of 1.
/// </summary>
public sealed class OuterSet(double[] lower, double[] upper, IReadOnlyList<Cut> cuts)
{
    private const double Far = 1e7,
        Feasible = 1e-7,
        Tiny = 1e-9;

    /// <summary>
    /// No point of the set goes further along the direction than the bound, which the vertex reaches if it is finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Bound, double[] Vertex) Furthest(double[] direction)
    {
        var size = direction.Length;
        var vertex = new double[size];
        for (var i = 0; i < size; i++)
            vertex[i] = direction[i] > 0 ? Math.Min(upper[i], Far) : Math.Max(lower[i], -Far);
        if (cuts.Count == 0)
            return (BoxBound(direction), vertex);

        // Face k of the vertex is a cut, or a side of the box where null. Moving along edge k leaves that face alone.
        var (faces, edges, multipliers, rates) = (
            new Cut?[size],
            new double[size][],
            new double[size],
            new double[size]
        );
        for (var k = 0; k < size; k++)
        {
            edges[k] = new double[size];
            (edges[k][k], multipliers[k]) = (direction[k] > 0 ? 1 : -1, Math.Abs(direction[k]));
        }
        for (
            var pivots = 0;
            pivots < 50 + 10 * size && MostBroken(vertex) is var (cut, axis, excess) && excess > Feasible;
            pivots++
        )
        {
            for (var k = 0; k < size; k++)
                rates[k] =
                    cut is not null ? Vectors.Dot(cut.Normal, edges[k])
                    : vertex[axis] > Math.Min(upper[axis], Far) ? edges[k][axis]
                    : -edges[k][axis];
            var leaving = Leaving(multipliers, rates);
            if (leaving < 0)
                break;
            var (edge, step) = (
                Vectors.Times(1 / rates[leaving], edges[leaving]),
                multipliers[leaving] / rates[leaving]
            );
            for (var k = 0; k < size; k++)
            {
                Vectors.AddTo(edges[k], -rates[k], edge);
                multipliers[k] = Math.Max(0, multipliers[k] - step * rates[k]);
            }
            (faces[leaving], edges[leaving], multipliers[leaving]) = (cut, edge, step);
            Vectors.AddTo(vertex, -excess, edge);
        }
        return (ProvenBound(direction, faces, multipliers), vertex);
    }

    private static int Leaving(double[] multipliers, double[] rates)
    {
        var (leaving, least) = (-1, double.PositiveInfinity);
        for (var k = 0; k < rates.Length; k++)
        {
            // The small addend settles ties for the largest pivot.
            if (rates[k] > Tiny && (multipliers[k] + 1e-13) / rates[k] is var ratio && ratio < least)
                (leaving, least) = (k, ratio);
        }
        return leaving;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Cut? Cut, int Axis, double Excess) MostBroken(double[] vertex)
    {
        (Cut? Cut, int Axis, double Excess) worst = (null, 0, 0);
        for (var i = 0; i < vertex.Length; i++)
        {
            if (
                Math.Max(vertex[i] - Math.Min(upper[i], Far), Math.Max(lower[i], -Far) - vertex[i]) is var excess
                && excess > worst.Excess
            )
                worst = (null, i, excess);
        }
        for (var j = 0; j < cuts.Count; j++)
        {
            if (Vectors.Dot(cuts[j].Normal, vertex) - cuts[j].Limit is var excess && excess > worst.Excess)
                worst = (cuts[j], 0, excess);
        }
        return worst;
    }

    private double ProvenBound(double[] direction, Cut?[] faces, double[] multipliers)
    {
        var (rest, bound) = ((double[])direction.Clone(), 0.0);
        for (var k = 0; k < faces.Length; k++)
        {
            if (faces[k] is not { } cut)
                continue;
            Vectors.AddTo(rest, -multipliers[k], cut.Normal);
            bound += multipliers[k] * cut.Limit;
        }
        return bound + BoxBound(rest);
    }

    private double BoxBound(double[] direction)
    {
        var bound = 0.0;
        for (var i = 0; i < direction.Length; i++)
        {
            var side = direction[i] > 0 ? upper[i] : lower[i];
            bound += double.IsInfinity(side) && Math.Abs(direction[i]) <= Tiny ? 0 : direction[i] * side;
        }
        return bound;
    }
}
