namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="IMetaheuristic"/>.</summary>
public abstract class MetaheuristicContract : SearchContract<IMetaheuristic>
{
    /// <summary>
    /// It returns at least one position and at most those wanted, each without violation, though infeasible ones are
    /// fitter.
    /// </summary>
    [Test]
    public void Its_positions_are_feasible()
    {
        foreach (var wanted in new[] { 1, 3 })
        {
            var space = new ClippedBox(wanted);
            var positions = Search(space);
            Assert.That(positions, Has.Count.InRange(1, wanted), "The number of positions.");
            foreach (var position in positions)
            {
                Assert.That(position, Has.Length.EqualTo(space.Lower.Length));
                Assert.That(
                    space.Evaluate(position, new double[space.AxisCount]),
                    Is.Zero,
                    $"The violation of {Samples.Show(position)}. Compare positions with Standing.Beats."
                );
            }
        }
    }

    /// <summary>Its answer is fitter than four in five feasible positions.</summary>
    [Test]
    public void It_seeks_fitness()
    {
        const double BetterThanFourInFive = 0.7;
        var space = new ClippedBox(wanted: 1);
        var point = new double[space.AxisCount];
        foreach (var seed in new[] { 1, 2, 3 })
        {
            space.Evaluate(Search(space, seed)[0], point);
            Assert.That(
                space.Fitness(point),
                Is.GreaterThan(BetterThanFourInFive),
                "The fitness, of which the best is 1.04 and more is better."
            );
        }
    }

    /// <summary>It lets through the cancellation that the space raises.</summary>
    [Test]
    public void It_can_be_cancelled() =>
        Assert.That(
            () => Search(new(2, cancelAfter: 5)),
            Throws.InstanceOf<OperationCanceledException>(),
            "Do not catch or wrap what the space throws."
        );

    private List<double[]> Search(ClippedBox space, int seed = 1)
    {
        using var tested = Instantiate(space.AxisCount);
        return InTime(() => tested.Plugin.Search(space, new(seed)).ToList());
    }
}
