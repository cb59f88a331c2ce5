namespace NearOpt.Core.Tests;

/// <summary>Models that fall into blocks, against whole solves.</summary>
internal sealed class BlockTests
{
    private const int Weeks = 6;

    private static readonly BendersTuning SmallBlocks = new() { SmallestBlock = 50 };

    [Test]
    public void Blocks_are_found_from_the_matrix_and_a_cap_on_all_is_shared_out([Values] bool capped)
    {
        var parts = Regions.Split(RandomModels.Weeks(1, Weeks, 24, capped), SmallBlocks);

        Assert.That(parts.BlockCount, Is.EqualTo(Weeks));
        Assert.That(parts.Allowances, Has.Length.EqualTo(capped ? Weeks : 0));
    }

    [Test]
    public void A_store_that_ties_all_hours_or_a_cap_over_few_weeks_leaves_one_block()
    {
        Assert.That(Regions.Split(RandomModels.Expansion(2, 200), SmallBlocks).BlockCount, Is.EqualTo(1));
        Assert.That(Regions.Split(RandomModels.Weeks(1, 2, 60, capped: true), SmallBlocks).BlockCount, Is.EqualTo(1));
    }

    [Test]
    public void Optimum_and_ranges_equal_those_of_whole_solves(
        [Range(1, 4)] int seed,
        [Values] bool capped,
        [Values(1, 2)] int workers
    )
    {
        var model = RandomModels.Weeks(seed, Weeks, 24, capped);
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Workers = workers,
            Resolve = ResolveMode.Cuts,
        };
        var solver = new WatchedSolver();
        var context = new RegionContext(solver)
        {
            Tuning = new() { Benders = SmallBlocks, FewestRowsForOptimum = 0 },
        };
        using var experiment = Regions.Experiment(model, options);
        using var whole = Regions.Open(model, options with { Resolve = ResolveMode.Cold });

        var optimum = OptimumSearch.Find(model, experiment.Axes, experiment.Settings, context);
        using var region = new NearOptimalRegion(experiment.ShapeAround(optimum), optimum, context);

        Assert.That(optimum.Value, Is.EqualTo(whole.Optimum.Objective).Within(1e-5).Percent);
        Assert.That(EndsOf(region), Is.EqualTo(EndsOf(whole)).Within(2e-3));
        Assert.That(solver.WholeSolves, Is.Empty);

        static double[] EndsOf(NearOptimalRegion own) =>
            [.. own.FindRanges().SelectMany(range => new[] { range.Min, range.Max })];
    }
}
