using System.Numerics;

namespace NearOpt.Metrics.Cityblock;

/// <summary><c>Σ wᵢ·|aᵢ − bᵢ|</c>.</summary>
[Metric("cityblock", "The sum of absolute differences. Counts many small changes like one large one.")]
internal sealed class CityblockMetric(CityblockOptions options, PluginContext plugin) : IDistanceMetric
{
    private readonly double[] weights = [.. plugin.WeighAxes(options.Weights)];

    public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sums = Vector<double>.Zero;
        var i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var difference = new Vector<double>(a[i..]) - new Vector<double>(b[i..]);
            sums += new Vector<double>(weights, i) * Vector.Abs(difference);
        }
        var sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
            sum += weights[i] * Math.Abs(a[i] - b[i]);
        return sum;
    }

    public bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient)
    {
        for (var i = 0; i < a.Length; i++)
            gradient[i] = weights[i] * Math.Sign(a[i] - b[i]);
        return true;
    }
}
