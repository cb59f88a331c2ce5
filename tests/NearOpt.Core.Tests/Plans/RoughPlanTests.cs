using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Lean plans of a large LP that are found without exact searches, trims or ranges.</summary>
internal sealed class RoughPlanTests
{
    private static readonly ExploreOptions Auto = AutoOptions.ForAnyModel with { Explore = ["cap*"], Workers = 1 };

    [Test]
    public void A_rough_search_goes_well_along_its_weights_and_is_lean(
        [Range(1, 6)] int seed,
        [Values(ResolveMode.Cuts, ResolveMode.Dual)] ResolveMode mode
    )
    {
        var model = RandomModels.Expansion(seed, 150);
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Lean = true,
            Workers = 1,
            Resolve = mode,
        };
        var context = new RegionContext(Regions.Highs);
        using var region = Regions.Open(model, options, context);
        using var exact = Regions.Open(model, options with { Resolve = ResolveMode.Cold });
        region.AllowRoughSearches();
        var room = Math.Abs(region.Shape.Budget - region.Optimum.Objective);
        var used = region.Optimum.Point.IndexOf(region.Optimum.Point.Where((_, i) => region.Axes[i].Cost > 0).Max());
        double[] weights = [.. region.Axes.Select((_, i) => i == used ? 1.0 : 0)];

        var plan = region.Search(weights).Solution!;
        var mix = region.SearchLean([.. plan.Point.Zip(region.Optimum.Point, (a, b) => (a + b) / 2)]).Solution!;

        Assert.That(GainOf(plan), Is.GreaterThan(0.5 * GainOf(exact.Search(weights).Solution!)));
        Assert.That(new[] { plan, mix }.Select(own => Waste.Surplus(region.Shape, own)), Is.All.LessThan(0.01 * room));
        var engine = context.Engines.Entries.Single(entry => !entry.Solved.IsEmpty);
        Assert.That(engine.Name, Is.EqualTo(mode == ResolveMode.Cuts ? "cuts" : "ceilings"));
        Assert.That(engine.Solved.Values.Sum(), Is.EqualTo(2), "The search needed no trim.");

        double GainOf(Solution own) => region.Optimum.Point[used] - own.Point[used];
    }

    [Test]
    public void Ten_plans_take_no_range_and_few_solves_and_lie_apart([Values(2, 4)] int seed)
    {
        var model = RandomModels.Expansion(seed, 200, capacities: 12);
        using var experiment = new Experiment(model, Auto, TestRun.BuiltIn, new(NullLogger.Instance));
        using var loop = new RunLoop(experiment, experiment.FindOptimum(default), RunHistory.None, [], default);

        var plans = loop.Run().Select(plan => plan.Solution.Point).Prepend(loop.Region.Optimum.Point).ToList();

        var solved = experiment
            .Engines.Entries.SelectMany(entry => entry.Solved)
            .ToLookup(count => count.Key, count => count.Value);
        Assert.That(plans, Has.Count.EqualTo(11));
        Assert.That(solved["range"], Is.Empty);
        Assert.That(solved["search"].Sum() + solved["trim"].Sum(), Is.AtMost(25));
        var ranges = loop.Region.FindRanges();
        Assert.That(
            plans.SelectMany((plan, k) => plans.Take(k).Select(other => Apart(plan, other))),
            Is.All.GreaterThan(0.15)
        );

        double Apart(ImmutableArray<double> a, ImmutableArray<double> b) =>
            ranges.Select((range, i) => range.IsProper ? Math.Abs(a[i] - b[i]) / range.Width : 0).Max();
    }

    [Test]
    public void A_prediction_is_hopeful_and_solves_no_subproblem()
    {
        var context = new RegionContext(Regions.Highs);
        using var region = Regions.Open(
            RandomModels.Expansion(2, 200),
            new() { Explore = ["cap*"], Workers = 1 },
            context
        );
        var random = new Random(1);
        ImmutableArray<double> weights = [.. Regions.Directions(random, region.Axes.Length)];
        Assert.That(region.Predict([weights]).Single(), Is.Empty, "There are no cuts yet.");
        region.Search(Regions.Directions(random, region.Axes.Length));
        var cutsBefore = context.Cuts.Evaluations.Count;

        var guess = region.Predict([weights]).Single();

        Assert.That(context.Cuts.Evaluations, Has.Count.EqualTo(cutsBefore));
        Assert.That(Regions.Dot(weights, guess), Is.LessThan(region.Search(weights.AsSpan()).Bound + 1e-6));
    }

    [Test]
    public void Limits_that_shut_the_optimum_out_give_the_cheapest_plan_within_them()
    {
        var model = TestRun.Case("locked_sites.lp");
        var axes = DefaultNaming.Axes(model);
        var run = TestRun.Of(
            model,
            Auto with
            {
                Explore = axes.Selections,
                Lean = axes.AreCapacities,
                Limits = [new("Lyon", Min: 1), new("Dijon", Max: 0)],
            }
        );

        Assert.That(run.Solutions[1].Objective, Is.EqualTo(894.9).Within(0.05));
    }

    [Test]
    public void Auto_finds_the_capacities_where_no_plugin_lies_beside_the_application()
    {
        var axes = AutoOptions.AxesOf(TestRun.Island(), PluginDefaults.Naming, new([]), NullLogger.Instance);

        var run = TestRun.Of(TestRun.Island(), Auto with { Explore = axes.Selections, Alternatives = 0 });
        Assert.That(axes.AreCapacities);
        Assert.That(run.Axes, Has.Length.EqualTo(6));
    }

    [Test]
    public void Noise_in_the_dispatch_of_a_plant_of_no_size_does_not_cost_the_plan()
    {
        var model = TestRun.Parse(
            "Minimize\n cost: 9 cap + x + y\nSubject To\n a: x + y = 1000\n b: x - cap <= 0\nEnd"
        );
        using var region = Regions.Open(model, new() { Explore = ["cap"] });

        Assert.That(Answer.CheckTidied(region.Shape, [0, 2e-6, 1000]).Values, Is.EqualTo([0, 0, 1000]));
        Assert.That(Answer.CheckTidied(region.Shape, [0, 0.1, 999.9]).HasSolution, Is.False);
    }

    [Test]
    public void A_budget_without_room_is_not_stretched_by_the_verifiers_tolerance([Values(0, 1e-7)] double gap)
    {
        var (model, options) = (RandomModels.Expansion(2, 200), Auto with { Gap = gap });

        var run = TestRun.Of(model, options);

        var budget = (1 + gap + 1e-8) * run.Solutions[0].Objective;
        Assert.That(run.Solutions.Select(plan => plan.Objective), Is.All.AtMost(budget));
    }

    [Test]
    public void Without_cuts_a_resumed_run_gives_the_plans_of_an_unbroken_one()
    {
        var options = Auto with { Explore = ["cap_*"] };
        var whole = new Attempt(TestRun.Island(), options);

        foreach (var kept in Enumerable.Range(1, whole.Searches.Count - 1))
        {
            var resumed = new Attempt(TestRun.Island(), options, new(whole.Searches[..kept], whole.Ends));
            Assert.That(PointsOf(resumed), Is.EqualTo(PointsOf(whole)).Within(0.5), $"after {kept} searches");
        }

        static List<double[]> PointsOf(Attempt run) =>
            [.. run.History.Alternatives.Select(entry => entry.Point.ToArray())];
    }
}
