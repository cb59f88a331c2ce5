namespace NearOpt.Core.Tests;

/// <summary>MILP searches with a tolerance, which start with a dive, against exact ones.</summary>
internal sealed class DiveTests
{
    [Test]
    public void A_search_leaves_no_more_than_its_tolerance_and_its_bound_holds([Range(1, 4)] int seed)
    {
        const double Tolerance = 0.2;
        var options = new ExploreOptions
        {
            Method = "random-vector",
            Alternatives = 4,
            Workers = 1,
            Seed = seed,
            Gap = 0.3,
            Explore = ["n*"],
        };
        var (exact, rough) = (
            TestRun.Of(Investment(seed), options),
            TestRun.Of(Investment(seed), options with { Tolerance = Tolerance })
        );
        var origin = exact.Solutions[0].Point;
        foreach (var (best, search) in exact.Searches.Zip(rough.Searches))
        {
            var (least, value) = (Dot(best.Weights, best.Point), Dot(search.Weights, search.Point));
            Assert.That(value - least, Is.AtMost(Tolerance * (Dot(best.Weights, origin) - least) + 1e-6));
            Assert.That(search.Bound, Is.AtMost(least + 1e-6));
        }
        Assert.That(rough.Points, Has.Count.EqualTo(4));
    }

    private static double Dot(ImmutableArray<double> a, ImmutableArray<double> b) => a.Zip(b, (p, q) => p * q).Sum();

    /// <summary>Whole units of four plants that must meet the demand of four hours.</summary>
    private static LinearModel Investment(int seed)
    {
        var (random, builder) = (new Random(seed), new ModelBuilder());
        Variable[] units =
        [
            .. Enumerable.Range(0, 4).Select(p => builder.AddVariable($"n{p}", 0, 60, isInteger: true)),
        ];
        for (var hour = 0; hour < 4; hour++)
            builder.Add(
                LinearExpression.Sum(units.Select(unit => random.NextDouble() * unit)) >= 10 + 10 * random.NextDouble()
            );
        return builder.Minimize(LinearExpression.Sum(units.Select(unit => (1 + random.NextDouble()) * unit))).Build();
    }
}
