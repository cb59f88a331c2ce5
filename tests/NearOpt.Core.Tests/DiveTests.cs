namespace NearOpt.Core.Tests;

/// <summary>MILP searches with a tolerance, which start with a dive, against exact ones.</summary>
internal sealed class DiveTests
{
    private const int Searches = 4;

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
            var (least, value) = (Regions.Dot(best.Weights, best.Point), Regions.Dot(search.Weights, search.Point));
            Assert.That(value - least, Is.AtMost(Tolerance * (Regions.Dot(best.Weights, origin) - least) + 1e-6));
            Assert.That(search.Bound, Is.AtMost(least + 1e-6));
        }
        Assert.That(rough.Points, Has.Count.EqualTo(4));
    }

    [Test]
    public void A_dive_that_is_good_enough_spares_the_solvers_tree([Values(1, 2, 4)] int seed)
    {
        Assert.That(TreeSearches(seed, tolerance: 0.5), Is.Zero);
        Assert.That(TreeSearches(seed, tolerance: 0), Is.EqualTo(Searches));
    }

    [Test]
    public void A_dive_that_is_not_proven_good_enough_goes_on_to_the_tree([Range(1, 4)] int seed) =>
        Assert.That(TreeSearches(seed, tolerance: 1e-6), Is.Positive);

    private static int TreeSearches(int seed, double tolerance)
    {
        var solver = new WatchedSolver();
        var options = new ExploreOptions
        {
            Workers = 1,
            Gap = 0.3,
            Tolerance = tolerance,
        };
        using var region = Regions.Open(Investment(seed), options, solver);
        var random = new Random(seed);
        for (var search = 0; search < Searches; search++)
            Assert.That(region.Search(Regions.Directions(random, region.Axes.Length)).Solution, Is.Not.Null);
        return solver.Solves.Count(solve => solve.Model.HasIntegers);
    }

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
