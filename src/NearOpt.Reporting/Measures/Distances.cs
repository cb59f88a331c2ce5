using System.Numerics.Tensors;

namespace NearOpt.Reporting;

/// <summary>
/// Euclidean distances between all pairs of points, or between a sample of pairs where all would take too long.
/// </summary>
/// <param name="Least">The smallest. From a sample, it may overstate.</param>
/// <param name="Mean">The mean.</param>
/// <param name="Sampled">How many pairs were drawn; null if all were used.</param>
internal sealed record Distances(double Least, double Mean, int? Sampled)
{
    /// <summary>Null with fewer than two points.</summary>
    public static Distances? Of(double[][] points, double mostSteps = 1e9)
    {
        if (points.Length < 2)
            return null;
        var (pairs, sampled) = Pairs.Of(points.Length, mostSteps / (100 + points[0].Length));
        var (least, sum, count) = (double.PositiveInfinity, 0.0, 0L);
        foreach (var (a, b) in pairs)
        {
            var distance = points[a].Length == 0 ? 0 : TensorPrimitives.Distance<double>(points[a], points[b]);
            (least, sum, count) = (Math.Min(least, distance), sum + distance, count + 1);
        }
        return new(least, sum / count, sampled);
    }
}
