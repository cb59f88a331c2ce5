namespace NearOpt.Core.Tests;

internal sealed class PlaneCacheTests
{
    private static readonly LinearModel Model = RandomModels.Expansion(2, 60);
    private static readonly ExploreOptions Options = new()
    {
        Explore = ["cap*"],
        Workers = 1,
        Resolve = ResolveMode.Cuts,
    };

    [Test]
    public void Planes_that_were_saved_spare_most_steps_and_change_no_answer()
    {
        var planes = new PlaneCache();
        var cold = Search(Model, Options, planes);

        var warm = Search(Model, Options, PlaneCache.FromBytes(planes.ToBytes()));

        Assert.That(warm.Bounds, Is.EqualTo(cold.Bounds).Within(1e-4));
        Assert.That(warm.Steps, Is.LessThan(cold.Steps / 4));
    }

    [Test]
    public void Planes_of_another_gap_limit_or_model_change_no_answer([Values(0, 1, 2)] int change)
    {
        var planes = new PlaneCache();
        Search(change == 0 ? RandomModels.Expansion(4, 60) : Model, Options with { Gap = 0.3 }, planes);
        var options = Options with { Limits = change == 2 ? [new("cap0", Min: 20)] : [] };

        var shared = Search(Model, options, planes);

        Assert.That(shared.Bounds, Is.EqualTo(Search(Model, options, new()).Bounds).Within(1e-3));
    }

    [Test]
    public void Damaged_bytes_give_an_empty_cache()
    {
        var planes = new PlaneCache();
        Search(Model, Options, planes);
        var bytes = planes.ToBytes();
        Assert.That(PlaneCache.FromBytes(bytes).IsEmpty, Is.False);

        Assert.That(PlaneCache.FromBytes(bytes[..^9]).IsEmpty, Is.True);
        Assert.That(PlaneCache.FromBytes([]).IsEmpty, Is.True);
        bytes[bytes.Length / 2] ^= 1;
        Assert.That(PlaneCache.FromBytes(bytes).IsEmpty, Is.True);
    }

    private static (List<double> Bounds, int Steps) Search(LinearModel model, ExploreOptions options, PlaneCache planes)
    {
        using var experiment = Regions.Experiment(model, options);
        var optimum = experiment.FindOptimum(default);
        var steps = new Steps();
        var context = new RegionContext(Regions.Highs) { Planes = planes, BoundGap = steps };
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
