namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IDistanceMetric"/>.</summary>
public abstract class MetricContract : PluginContract<IDistanceMetric>
{
    // What rounding may leave of a distance that is zero in exact arithmetic.
    private const double ZeroTolerance = 1e-12;

    // A finite difference steps by this share of the largest coordinate: less is lost in rounding.
    private const double RelativeStep = 1e-6;

    // Curvature within the step changes a slope by less than this share.
    private const double SlopeTolerance = 1e-4;

    // The relative rounding error of a distance, which a finite difference divides by its step.
    private const double DistanceRounding = 1e-13;

    /// <summary>A point is at distance zero from itself, the origin included.</summary>
    [Test]
    public void Equal_points_are_at_distance_zero()
    {
        foreach (var (metric, a, _) in Cases())
        {
            foreach (var point in new[] { a, new double[a.Length] })
                Assert.That(
                    metric.Distance(point, [.. point]),
                    Is.Zero.Within(ZeroTolerance),
                    $"At {Samples.Show(point)}."
                );
        }
    }

    /// <summary>The order of the two points does not matter.</summary>
    [Test]
    public void It_is_symmetric()
    {
        foreach (var (metric, a, b) in Cases())
        {
            var forwards = metric.Distance(a, b);
            Assert.That(
                metric.Distance(b, a),
                Is.EqualTo(forwards).Within(Samples.RoundingPercent).Percent,
                Between(a, b)
            );
        }
    }

    /// <summary>No distance is negative, infinite or NaN, and not all are zero.</summary>
    [Test]
    public void Distances_are_finite_and_not_negative()
    {
        var largest = 0.0;
        foreach (var (metric, a, b) in Cases())
        {
            foreach (var other in new[] { b, new double[a.Length] })
            {
                var distance = metric.Distance(a, other);
                Assert.That(
                    distance is >= 0 and < double.PositiveInfinity,
                    $"The distance is {distance}. {Between(a, other)}"
                );
                largest = Math.Max(largest, distance);
            }
        }
        Assert.That(largest, Is.Positive, "The metric tells no two points apart.");
    }

    /// <summary>
    /// A gradient, if the metric gives one, is the slope of its distance; and it is finite where the points meet.
    /// </summary>
    [Test]
    public void A_gradient_agrees_with_finite_differences()
    {
        foreach (var (metric, a, b) in Cases())
        {
            var gradient = new double[a.Length];
            if (metric.TryGradient(a, a, gradient))
            {
                var fault = $"Where the points are equal the gradient is {Samples.Show(gradient)}.";
                Assert.That(gradient.All(double.IsFinite), $"{fault} Give a subgradient, such as zero.");
            }
            Array.Clear(gradient);
            if (metric.TryGradient(a, b, gradient))
                AssertIsSlope(metric, a, b, gradient);
        }
    }

    /// <summary>One instance serves several threads.</summary>
    [Test]
    public void It_is_safe_on_several_threads()
    {
        using var tested = Instantiate(Samples.LongLength);
        var pairs = Samples.Pairs(Samples.LongLength);
        Samples.AssertThreadSafe(pairs, pair => tested.Plugin.Distance(pair.A, pair.B), Patience);
    }

    private static void AssertIsSlope(IDistanceMetric metric, double[] a, double[] b, double[] gradient)
    {
        var step = RelativeStep * a.Concat(b).Max(Math.Abs);
        var distance = metric.Distance(a, b);
        for (var axis = 0; axis < a.Length; axis++)
        {
            // A kink may lie within the step, so anything between the two one-sided slopes is right.
            double[] slopes = [Slope(axis, -step), Slope(axis, step)];
            var noise = SlopeTolerance * slopes.Max(Math.Abs) + DistanceRounding * distance / step;
            Assert.That(
                gradient[axis],
                Is.InRange(slopes.Min() - noise, slopes.Max() + noise),
                $"Entry {axis} of the gradient. {Between(a, b)}"
            );
        }

        double Slope(int axis, double move)
        {
            double[] moved = [.. a];
            moved[axis] += move;
            return (metric.Distance(moved, b) - distance) / move;
        }
    }

    private static string Between(double[] a, double[] b) => $"Between {Samples.Show(a)} and {Samples.Show(b)}.";

    private IEnumerable<(IDistanceMetric Metric, double[] A, double[] B)> Cases()
    {
        foreach (var length in Samples.Lengths)
        {
            using var tested = Instantiate(length);
            foreach (var (a, b) in Samples.Pairs(length))
                yield return (tested.Plugin, a, b);
        }
    }
}
