using NearOpt.Geometry;

namespace NearOpt.Methods.Sample;

/// <summary>
/// New coordinates for some points, in which their mean is the origin and their covariance the identity. The map is
/// affine, so it keeps an even sample even, but a walk no longer crawls along a thin hull. A flat hull gets only as
/// many coordinates as it has dimensions.
/// </summary>
internal static class Rounding
{
    // A hull thinner than this share of the axes' ranges is flat: ten times what the verifier lets a row be off.
    private const double LeastThickness = 1e-5;

    /// <param name="points">One or more, in coordinates that span about 1.</param>
    public static double[][] Of(ImmutableArray<double>[] points)
    {
        // Gram-Schmidt on the centred coordinates, each a vector with one value per point, the longest first.
        var remaining = Enumerable.Range(0, points[0].Length).Select(k => Centred(points, k)).ToList();
        var lengthOfUnitVariance = Math.Sqrt(points.Length);
        var coordinates = new List<double[]>();
        while (remaining.MaxBy(vector => Vectors.Length(vector)) is { } longest)
        {
            var length = Vectors.Length(longest);
            if (length < LeastThickness * lengthOfUnitVariance)
                break;
            remaining.Remove(longest);
            var unit = Vectors.Times(1 / length, longest);
            foreach (var other in remaining)
                Vectors.AddTo(other, -Vectors.Dot(other, unit), unit);
            coordinates.Add(Vectors.Times(lengthOfUnitVariance, unit));
        }
        return [.. points.Select((_, j) => coordinates.Select(coordinate => coordinate[j]).ToArray())];
    }

    private static double[] Centred(ImmutableArray<double>[] points, int coordinate)
    {
        var mean = points.Average(point => point[coordinate]);
        return [.. points.Select(point => point[coordinate] - mean)];
    }
}
