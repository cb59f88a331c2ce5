namespace NearOpt.Core.Tests;

/// <summary>Models that fall into blocks, against whole solves.</summary>
internal sealed class BlockTests
{
    private const int Weeks = 6;

    private static readonly BendersTuning SmallBlocks = new() { SmallestBlock = 50 };
    private static readonly BendersTuning Stretches = SmallBlocks with { VariablesPerBoundary = 100 };

    [Test]
    public void Blocks_are_found_from_the_matrix_and_a_cap_on_all_is_shared_out([Values] bool capped)
    {
        var parts = Regions.Split(RandomModels.Weeks(1, Weeks, 24, capped), SmallBlocks);

        Assert.That(parts.BlockCount, Is.EqualTo(Weeks));
        Assert.That(parts.Allowances, Has.Length.EqualTo(capped ? Weeks : 0));
    }

    [Test]
    public void A_short_series_or_a_cap_over_few_weeks_leaves_one_block()
    {
        Assert.That(Regions.Split(RandomModels.Expansion(2, 200), SmallBlocks).BlockCount, Is.EqualTo(1));
        Assert.That(Regions.Split(RandomModels.Weeks(1, 2, 60, capped: true), SmallBlocks).BlockCount, Is.EqualTo(1));
    }

    [Test]
    public void Optimum_and_ranges_equal_those_of_whole_solves(
        [Range(1, 4)] int seed,
        [Values] bool capped,
        [Values(1, 2)] int workers
    ) => AssertAgreesWithWholeSolves(RandomModels.Weeks(seed, Weeks, 24, capped), SmallBlocks, workers);

    [Test]
    public void A_long_series_is_cut_evenly_where_only_the_storage_level_crosses()
    {
        var parts = Regions.Split(RandomModels.Expansion(2, 600), Stretches);

        var sizes = parts.Subproblems.Select(block => block.Variables.Length).ToList();
        Assert.That(parts.BlockCount, Is.AtLeast(6));
        Assert.That(parts.BoundaryCount, Is.EqualTo(parts.BlockCount), "A cycle has as many cuts as stretches.");
        Assert.That(sizes.Max(), Is.LessThan(1.5 * sizes.Min()));
    }

    [Test]
    public void Stretches_of_a_series_agree_with_whole_solves([Range(1, 5)] int seed, [Values] bool byLevels)
    {
        var (model, tuning) = (
            RandomModels.Expansion(seed, 400),
            Stretches with
            {
                FewestForLevels = byLevels ? 0 : 1000,
            }
        );

        Assert.That(Regions.Split(model, tuning).BoundaryCount, Is.Positive);
        AssertAgreesWithWholeSolves(model, tuning, workers: 1);
    }

    [Test]
    public void Level_sets_agree_with_whole_solves_where_a_cap_is_shared_out([Range(1, 4)] int seed) =>
        AssertAgreesWithWholeSolves(
            RandomModels.Weeks(seed, Weeks, 24, capped: true),
            SmallBlocks with
            {
                FewestForLevels = 0,
            },
            workers: 1
        );

    [Test]
    public void The_summary_names_the_blocks_their_ties_and_the_engine()
    {
        var model = RandomModels.Weeks(1, Weeks, 24, capped: true);
        using var experiment = Regions.Experiment(model, new() { Explore = ["cap*"] });
        var context = new RegionContext(Regions.Highs) { Tuning = new() { Benders = SmallBlocks } };

        var summary = StructureSummary.Of(model, experiment.Axes, experiment.Settings, context);

        Assert.That(summary.Design, Is.EqualTo("5 variables (0 integer)"));
        Assert.That(summary.Blocks, Does.StartWith("6, ").And.EndWith("tied by the design and 1 long row"));
        Assert.That(summary.Engine, Is.EqualTo("cuts"));
    }

    private static void AssertAgreesWithWholeSolves(LinearModel model, BendersTuning tuning, int workers)
    {
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Workers = workers,
            Resolve = ResolveMode.Cuts,
        };
        var solver = new WatchedSolver();
        var context = new RegionContext(solver)
        {
            Tuning = new() { Benders = tuning, FewestRowsForOptimum = 0 },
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
