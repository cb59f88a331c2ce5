using System.Runtime.CompilerServices;
using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>
/// The nearest point of a convex hull, by pairwise Frank-Wolfe steps. It only guides a search, so roughly will do.
/// </summary>
internal static class HullDistance
{
    public const int MostSteps = 60;

    /// <summary>The vector to the target from the nearest point in the hull of the points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Offset(double[][] points, double[] target)
    {
        var (shares, offset) = (new double[points.Length], (double[])target.Clone());
        shares[0] = 1;
        Vectors.AddTo(offset, -1, points[0]);
        for (var step = 0; step < MostSteps; step++)
        {
            // Weight moves from the point in use that lies least towards the target to the one that lies most towards
            // it.
            var (from, to, least, most) = (0, 0, double.PositiveInfinity, double.NegativeInfinity);
            for (var j = 0; j < points.Length; j++)
            {
                var towards = Vectors.Dot(offset, points[j]);
                if (towards > most)
                    (to, most) = (j, towards);
                if (towards < least && shares[j] > 0)
                    (from, least) = (j, towards);
            }
            if (most - least <= 1e-3 * Vectors.Dot(offset, offset))
                break;
            var edge = (double[])points[to].Clone();
            Vectors.AddTo(edge, -1, points[from]);
            var moved = Math.Min(shares[from], (most - least) / Vectors.Dot(edge, edge));
            (shares[from], shares[to]) = (shares[from] - moved, shares[to] + moved);
            Vectors.AddTo(offset, -moved, edge);
        }
        return offset;
    }
}
