using System.Numerics;

namespace NearOpt.Metrics.Euclidean;

/// <summary><c>Σ wᵢ·(aᵢ − bᵢ)²</c>.</summary>
[Metric("squared-euclidean", "The sum of squared differences. Favours large changes in a few axes.")]
internal sealed class SquaredEuclideanMetric(EuclideanOptions options, PluginContext plugin) : IDistanceMetric
{
    private readonly double[] weights = [.. plugin.WeighAxes(options.Weights)];

    public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sums = Vector<double>.Zero;
        var i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var difference = new Vector<double>(a[i..]) - new Vector<double>(b[i..]);
            sums += new Vector<double>(weights, i) * difference * difference;
        }
        var sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
            sum += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
        return sum;
    }

    public bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient)
    {
        for (var i = 0; i < a.Length; i++)
            gradient[i] = 2 * weights[i] * (a[i] - b[i]);
        return true;
    }
}
