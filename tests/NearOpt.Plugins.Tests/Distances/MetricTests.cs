using NearOpt.Fitness.Min;
using NearOpt.Fitness.Sum;
using NearOpt.Metrics.Cityblock;
using NearOpt.Metrics.Euclidean;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>
/// The metrics and rules against values worked out from their formulas. Nine axes fill a vector and leave a remainder.
/// </summary>
internal sealed class MetricTests
{
    private static readonly double[] A = [4, 1, 1, 1, 1, 1, 1, 1, -1],
        B = [1, 2, 1, 1, 1, 1, 1, 1, 1];
    private static readonly PluginContext Plugin = new() { AxisNames = ["a", "b", "c", "d", "e", "f", "g", "h", "i"] };
    private static readonly AxisWeight[] Weights = [new() { Axis = "b", Weight = 4 }, new() { Axis = "i", Weight = 3 }];

    [Test]
    public void Squared_euclidean() =>
        Check(
            new SquaredEuclideanMetric(new() { Weights = Weights }, Plugin),
            9 + 4 + 12,
            [6, -8, 0, 0, 0, 0, 0, 0, -12]
        );

    [Test]
    public void Euclidean() =>
        Check(new EuclideanMetric(new() { Weights = Weights }, Plugin), 5, [0.6, -0.8, 0, 0, 0, 0, 0, 0, -1.2]);

    [Test]
    public void Cityblock() =>
        Check(new CityblockMetric(new() { Weights = Weights }, Plugin), 3 + 4 + 6, [1, -4, 0, 0, 0, 0, 0, 0, -3]);

    [Test]
    public void The_rules_add_up_and_take_the_least() =>
        Assert.That(
            new[] { new SumRule().Combine([3, 1, 5]), new MinRule().Combine([3, 1, 5]) },
            Is.EqualTo(new double[] { 9, 1 })
        );

    private static void Check(IDistanceMetric metric, double distance, double[] slopes)
    {
        var gradient = new double[A.Length];
        Assert.That(metric.Distance(A, B), Is.EqualTo(distance).Within(1e-12));
        Assert.That(metric.TryGradient(A, B, gradient), Is.True);
        Assert.That(gradient, Is.EqualTo(slopes).Within(1e-12));
    }
}
