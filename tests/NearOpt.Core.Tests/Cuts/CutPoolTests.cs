namespace NearOpt.Core.Tests;

internal sealed class CutPoolTests
{
    private static readonly LinearModel Model = RandomModels.Expansion(2, 60);
    private static readonly ExploreOptions Options = new()
    {
        Explore = ["cap*"],
        Workers = 1,
        Resolve = ResolveMode.Cuts,
    };

    [Test]
    public void Cuts_that_were_saved_spare_most_steps_and_change_no_answer()
    {
        var cuts = new CutPool();
        var cold = Search(Model, Options, cuts);

        var warm = Search(Model, Options, CutPool.Load(cuts.Save()));

        Assert.That(warm.Bounds, Is.EqualTo(cold.Bounds).Within(1e-4));
        Assert.That(warm.Steps, Is.LessThan(cold.Steps / 4));
    }

    [Test]
    public void Cuts_of_another_gap_limit_or_model_change_no_answer([Values(0, 1, 2)] int change)
    {
        var cuts = new CutPool();
        Search(change == 0 ? RandomModels.Expansion(4, 60) : Model, Options with { Gap = 0.3 }, cuts);
        var options = Options with { Limits = change == 2 ? [new("cap0", Min: 20)] : [] };

        var shared = Search(Model, options, cuts);

        Assert.That(shared.Bounds, Is.EqualTo(Search(Model, options, new()).Bounds).Within(1e-3));
    }

    [Test]
    public void Damage_costs_only_the_cuts_from_there_on()
    {
        var cuts = new CutPool();
        Search(Model, Options, cuts);
        var (bytes, count) = (cuts.Save(), cuts.Evaluations.Count);

        Assert.That(CutPool.Load(bytes).Evaluations, Has.Count.EqualTo(count));
        Assert.That(CutPool.Load(bytes[..^9]).Evaluations, Has.Count.EqualTo(count - 1));
        bytes[bytes.Length / 2] ^= 1;
        Assert.That(CutPool.Load(bytes).Evaluations, Has.Count.InRange(1, count / 2 + 1));
        Assert.That(CutPool.Load("damaged, and longer than any header of a record"u8.ToArray()).IsEmpty);
    }

    [Test]
    public void Merging_the_same_cuts_again_adds_none_and_a_full_pool_keeps_those_in_use()
    {
        var (pool, few) = (new CutPool(), new CutPool());
        Search(Model, Options, few);
        pool.Merge(few);
        pool.Merge(few);
        Assert.That(pool.Evaluations, Is.EqualTo(few.Evaluations));

        var used = few.Evaluations[0];
        for (var k = 0; k < 3 * CutPool.MostEvaluations; k++)
        {
            pool.Add(new(used.Fingerprint, used.Design, k, []));
            pool.MarkUsed(used);
        }
        Assert.That(pool.Evaluations, Has.Count.AtMost(CutPool.MostEvaluations).And.Member(used));
        Assert.That(pool.Evaluations, Has.No.Member(few.Evaluations[1]));
    }

    [Test]
    public void A_search_that_fails_still_shares_its_cuts()
    {
        var masters = 0;
        var failing = new WatchedSolver(
            (model, _, result) => model.RowCount < 10 && ++masters > 6 ? new(SolveStatus.Failed) : result
        );
        var context = new RegionContext(failing);
        using var region = Regions.Open(Model, Options, context);

        region.Search(Regions.Directions(new(1), region.Axes.Length));

        Assert.That(failing.WholeSolves, Is.Not.Empty, "The next engine must have answered.");
        Assert.That(context.Cuts.Evaluations, Has.Count.GreaterThan(1));
    }

    [Test]
    public void An_interrupted_optimum_has_saved_its_cuts()
    {
        var model = RandomModels.Expansion(2, 1300);
        using var experiment = Regions.Experiment(model, Options);
        using var stop = new CancellationTokenSource();
        var records = new List<byte[]>();
        experiment.Cuts.Journal = record =>
        {
            records.Add(record);
            if (records.Count == 5)
                stop.Cancel();
        };

        Assert.Throws<OperationCanceledException>(() => experiment.FindOptimum(stop.Token));
        Assert.That(CutPool.Load([.. records.SelectMany(bytes => bytes)]).Evaluations, Has.Count.EqualTo(5));
    }

    private static (List<double> Bounds, int Steps) Search(LinearModel model, ExploreOptions options, CutPool cuts)
    {
        using var experiment = Regions.Experiment(model, options);
        var optimum = experiment.FindOptimum(default);
        var steps = new Steps();
        var context = new RegionContext(Regions.Highs) { Cuts = cuts, BoundGap = steps };
        using var region = new NearOptimalRegion(experiment.ShapeAround(optimum), optimum, context);
        var random = new Random(1);
        var results = Enumerable.Range(0, 6).Select(_ => region.Search(Regions.Directions(random, region.Axes.Length)));
        return ([.. results.Select(result => result.Bound)], steps.Count);
    }

    private sealed class Steps : IProgress<double>
    {
        public int Count { get; private set; }

        public void Report(double value) => Count++;
    }
}
