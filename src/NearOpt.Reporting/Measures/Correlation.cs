using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>Pearson's correlation between two axes, over the plans of an even sample.</summary>
internal sealed record Correlation(int First, int Second, double Coefficient)
{
    // A weaker one explains less than a tenth of either axis's variance.
    private const double LeastTelling = 0.3;

    // Among n plans, unrelated axes correlate by about 1/√n. They pass three times that once in 370 pairs.
    private const double ChanceMultiple = 3;

    /// <summary>The pairs that are related beyond chance, the closest first. Each axis must vary.</summary>
    public static List<Correlation> Telling(IReadOnlyList<ImmutableArray<double>> points, int[] axes)
    {
        var least = Math.Max(LeastTelling, ChanceMultiple / Math.Sqrt(points.Count));
        var columns = Array.ConvertAll(axes, axis => Standardised([.. points.Select(point => point[axis])]));
        return
        [
            .. Pairs
                .All(axes.Length)
                .Select(pair => new Correlation(
                    axes[pair.A],
                    axes[pair.B],
                    Vectors.Dot(columns[pair.A], columns[pair.B])
                ))
                .Where(pair => Math.Abs(pair.Coefficient) >= least)
                .OrderByDescending(pair => Math.Abs(pair.Coefficient)),
        ];
    }

    private static double[] Standardised(double[] values)
    {
        var mean = values.Average();
        var centred = Array.ConvertAll(values, value => value - mean);
        var length = Vectors.Length(centred);
        return length > 0 ? Vectors.Times(1 / length, centred) : centred;
    }
}
