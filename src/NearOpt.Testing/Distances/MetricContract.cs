namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IDistanceMetric"/>.</summary>
public abstract class MetricContract : PluginContract<IDistanceMetric>
{
    /// <summary>A point is at distance zero from itself, the origin included.</summary>
    [Test]
    public void Equal_points_are_at_distance_zero() =>
        ForEachPair(
            (metric, a, _) =>
            {
                foreach (var point in new[] { a, new double[a.Length] })
                    Assert.That(
                        metric.Distance(point, [.. point]),
                        Is.Zero.Within(1e-12),
                        $"At {Samples.Show(point)}."
                    );
            }
        );

    /// <summary>The order of the two points does not matter.</summary>
    [Test]
    public void It_is_symmetric() =>
        ForEachPair(
            (metric, a, b) =>
                Assert.That(
                    metric.Distance(b, a),
                    Is.EqualTo(metric.Distance(a, b)).Within(1e-7).Percent,
                    Between(a, b)
                )
        );

    /// <summary>No distance is negative, infinite or NaN, and not all are zero.</summary>
    [Test]
    public void Distances_are_finite_and_not_negative()
    {
        var largest = 0.0;
        ForEachPair(
            (metric, a, b) =>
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
        );
        Assert.That(largest, Is.Positive, "The metric tells no two points apart.");
    }

    /// <summary>
    /// A gradient, if the metric gives one, is the slope of its distance; and it is finite where the points meet.
    /// </summary>
    [Test]
    public void A_gradient_agrees_with_finite_differences() =>
        ForEachPair(
            (metric, a, b) =>
            {
                var gradient = new double[a.Length];
                if (metric.TryGradient(a, a, gradient))
                    Assert.That(
                        gradient.All(double.IsFinite),
                        $"Where the points are equal the gradient is {Samples.Show(gradient)}. Give a subgradient, such as zero."
                    );
                Array.Clear(gradient);
                if (!metric.TryGradient(a, b, gradient))
                    return;
                var (step, here) = (1e-6 * a.Concat(b).Max(Math.Abs), metric.Distance(a, b));
                for (var i = 0; i < a.Length; i++)
                {
                    // A kink may lie within the step, so anything between the two one-sided slopes is right.
                    var (below, above) = (Slope(i, -step), Slope(i, step));
                    var noise = 1e-4 * Math.Max(Math.Abs(below), Math.Abs(above)) + 1e-13 * here / step;
                    Assert.That(
                        gradient[i],
                        Is.InRange(Math.Min(below, above) - noise, Math.Max(below, above) + noise),
                        $"Entry {i} of the gradient. {Between(a, b)}"
                    );
                }

                double Slope(int axis, double move) =>
                    (metric.Distance([.. a.Select((value, i) => i == axis ? value + move : value)], b) - here) / move;
            }
        );

    /// <summary>One instance serves several threads.</summary>
    [Test]
    public void It_is_safe_on_several_threads()
    {
        using var specimen = Make(19);
        Samples.AssertThreadSafe(
            [.. Samples.Pairs(19).Select(pair => (Func<double>)(() => specimen.Plugin.Distance(pair.A, pair.B)))],
            Patience
        );
    }

    private static string Between(double[] a, double[] b) => $"Between {Samples.Show(a)} and {Samples.Show(b)}.";

    private void ForEachPair(Action<IDistanceMetric, double[], double[]> check)
    {
        foreach (var length in Samples.Lengths)
        {
            using var specimen = Make(length);
            foreach (var (a, b) in Samples.Pairs(length))
                check(specimen.Plugin, a, b);
        }
    }
}
