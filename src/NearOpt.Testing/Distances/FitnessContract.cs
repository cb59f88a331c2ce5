namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IFitnessRule"/>.</summary>
public abstract class FitnessContract : PluginContract<IFitnessRule>
{
    // A figure that falls by less than this share of itself has only been rounded.
    private const double RoundingShare = 1e-9;

    // What distances grow by is measured against the largest, or against this where all are zero.
    private const double LeastSize = 1e-3;

    /// <summary>One or more distances, zeros among them, give a finite figure.</summary>
    [Test]
    public void It_gives_a_finite_figure()
    {
        using var tested = Instantiate();
        foreach (var distances in AllLists)
        {
            var figure = tested.Plugin.Combine(distances);
            Assert.That(double.IsFinite(figure), $"{Samples.Show(distances)} gave {figure}.");
        }
    }

    /// <summary>The figure never falls when one distance grows, and rises when all do.</summary>
    [Test]
    public void It_is_monotone()
    {
        using var tested = Instantiate();
        var rises = false;
        foreach (var distances in AllLists)
        {
            var before = tested.Plugin.Combine(distances);
            var size = Math.Max(LeastSize, distances.Max());
            foreach (var grown in WithOneGrown(distances, 0.01 * size).Concat(WithOneGrown(distances, 3 * size)))
            {
                Assert.That(
                    tested.Plugin.Combine(grown),
                    Is.AtLeast(before - RoundingShare * Math.Abs(before)),
                    $"From {Samples.Show(distances)} to {Samples.Show(grown)}."
                );
            }
            rises |= tested.Plugin.Combine([.. distances.Select(distance => distance + size)]) > before;
        }
        Assert.That(rises, "The figure never rises, so it cannot tell a distant point from a near one.");
    }

    /// <summary>The order of the distances does not matter.</summary>
    [Test]
    public void It_ignores_the_order()
    {
        using var tested = Instantiate();
        foreach (var distances in AllLists)
        {
            var isUnchanged = Is.EqualTo(tested.Plugin.Combine(distances)).Within(Samples.RoundingPercent).Percent;
            var where = $"For {Samples.Show(distances)}.";
            Assert.That(tested.Plugin.Combine([.. distances.Order()]), isUnchanged, where);
            Assert.That(tested.Plugin.Combine([.. distances.OrderDescending()]), isUnchanged, where);
        }
    }

    /// <summary>One instance serves several threads.</summary>
    [Test]
    public void It_is_safe_on_several_threads()
    {
        using var tested = Instantiate();
        Samples.AssertThreadSafe(Lists(Samples.LongLength), distances => tested.Plugin.Combine(distances), Patience);
    }

    private static IEnumerable<double[]> AllLists => Samples.Lengths.SelectMany(Lists);

    /// <summary>In turn a list of positive distances, and one of which about half are zero.</summary>
    private static IEnumerable<double[]> Lists(int length)
    {
        foreach (var (a, b) in Samples.Pairs(length))
        {
            yield return [.. a.Select(Math.Abs)];
            yield return [.. b.Select(value => Math.Max(0, value))];
        }
    }

    private static IEnumerable<double[]> WithOneGrown(double[] distances, double growth)
    {
        for (var i = 0; i < distances.Length; i++)
        {
            double[] grown = [.. distances];
            grown[i] += growth;
            yield return grown;
        }
    }
}
