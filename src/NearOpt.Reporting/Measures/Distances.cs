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
    // A step is one coordinate of one pair. This many take about half a second.
    private const double StepAllowance = 1e9;
    private const int OverheadPerPair = 100;

    /// <summary>Null with fewer than two points.</summary>
    public static Distances? Of(double[][] points, double mostSteps = StepAllowance)
    {
        if (points.Length < 2)
            return null;
        var (pairs, sampled) = Pairs.Of(points.Length, mostSteps / (OverheadPerPair + points[0].Length));
        var least = double.PositiveInfinity;
        var sum = 0.0;
        foreach (var (a, b) in pairs)
        {
            var distance = points[a].Length == 0 ? 0 : TensorPrimitives.Distance<double>(points[a], points[b]);
            least = Math.Min(least, distance);
            sum += distance;
        }
        return new(least, sum / (sampled ?? Pairs.CountOf(points.Length)), sampled);
    }
}
