namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IFitnessRule"/>.</summary>
public abstract class FitnessContract : PluginContract<IFitnessRule>
{
    /// <summary>One or more distances, zeros among them, give a finite figure.</summary>
    [Test]
    public void It_gives_a_finite_figure() =>
        ForEachList(
            (rule, distances) =>
                Assert.That(
                    double.IsFinite(rule.Combine(distances)),
                    $"{Samples.Show(distances)} gave {rule.Combine(distances)}."
                )
        );

    /// <summary>The figure never falls when one distance grows, and rises when all do.</summary>
    [Test]
    public void It_is_monotone()
    {
        var rises = false;
        ForEachList(
            (rule, distances) =>
            {
                var (before, size) = (rule.Combine(distances), Math.Max(1e-3, distances.Max()));
                for (var i = 0; i < distances.Length; i++)
                {
                    foreach (var growth in new[] { 0.01 * size, 3 * size })
                    {
                        double[] grown = [.. distances.Select((distance, k) => k == i ? distance + growth : distance)];
                        Assert.That(
                            rule.Combine(grown),
                            Is.AtLeast(before - 1e-9 * Math.Abs(before)),
                            $"From {Samples.Show(distances)} to {Samples.Show(grown)}."
                        );
                    }
                }
                rises |= rule.Combine([.. distances.Select(distance => distance + size)]) > before;
            }
        );
        Assert.That(rises, "The figure never rises, so it cannot tell a distant point from a near one.");
    }

    /// <summary>The order of the distances does not matter.</summary>
    [Test]
    public void It_ignores_the_order() =>
        ForEachList(
            (rule, distances) =>
            {
                foreach (double[] shuffled in new[] { distances.Order().ToArray(), [.. distances.OrderDescending()] })
                    Assert.That(
                        rule.Combine(shuffled),
                        Is.EqualTo(rule.Combine(distances)).Within(1e-7).Percent,
                        $"For {Samples.Show(distances)}."
                    );
            }
        );

    /// <summary>One instance serves several threads.</summary>
    [Test]
    public void It_is_safe_on_several_threads()
    {
        using var specimen = Make();
        Samples.AssertThreadSafe(
            [.. Lists(19).Select(distances => (Func<double>)(() => specimen.Plugin.Combine(distances)))],
            Patience
        );
    }

    private static IEnumerable<double[]> Lists(int length) =>
        Samples
            .Pairs(length)
            .SelectMany(pair =>
                new double[][] { [.. pair.A.Select(Math.Abs)], [.. pair.B.Select(value => Math.Max(0, value))] }
            );

    private void ForEachList(Action<IFitnessRule, double[]> check)
    {
        using var specimen = Make();
        foreach (var distances in Samples.Lengths.SelectMany(Lists))
            check(specimen.Plugin, distances);
    }
}
