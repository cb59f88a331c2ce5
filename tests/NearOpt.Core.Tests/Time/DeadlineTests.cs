using Microsoft.Extensions.Time.Testing;

namespace NearOpt.Core.Tests;

/// <summary>Time limits that strike half-way, by a clock that each call of the solver moves on.</summary>
internal sealed class DeadlineTests
{
    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1);

    private static readonly ExploreOptions Capacities = new() { Explore = ["cap*"], Workers = 1 };

    private FakeTimeProvider clock = new();

    [SetUp]
    public void ResetClock() => clock = new();

    [Test]
    public void A_deadline_that_has_passed_still_gives_a_solver_a_valid_limit()
    {
        var limits = new Limits { Clock = clock }.Within(Second);
        clock.Advance(2 * Second);
        Assert.That(limits.IsOutOfTime);
        Assert.That(limits.TimeLeft, Is.GreaterThan(TimeSpan.Zero));
    }

    [Test]
    public void A_search_its_retry_and_its_trim_share_one_limit()
    {
        // Each solve takes all the time that it is given, and the first of them fails.
        var solves = 0;
        var slow = new WatchedSolver(
            (_, request, result) =>
            {
                clock.Advance(++solves == 1 ? request.TimeLimit!.Value / 2 : request.TimeLimit!.Value);
                return solves == 1 ? new(SolveStatus.Failed) : result;
            }
        );
        var options = Capacities with { Lean = true, Gap = 2, Resolve = ResolveMode.Cold, TimeLimit = 10 * Second };
        using var region = Open(RandomModels.Expansion(2, 8), options, slow);
        var began = clock.GetUtcNow();

        var plan = region.Search([.. region.Axes.Select((_, i) => i == 0 ? 1.0 : 0)]);

        Assert.That(solves, Is.EqualTo(3), "The search, its retry and its trim.");
        Assert.That(plan.Solution, Is.Not.Null);
        Assert.That(clock.GetUtcNow() - began, Is.AtMost(10 * Second));
    }

    [Test]
    public void Cuts_that_run_out_of_time_keep_their_incumbent_and_their_cuts()
    {
        var model = RandomModels.Expansion(2, 60);
        var options = Capacities with { Resolve = ResolveMode.Cuts, TimeLimit = 12 * Second };
        var context = new RegionContext(TakingASecond()) { Clock = clock };
        using var region = Regions.Open(model, options, context);
        using var exact = Regions.Open(model, Capacities);
        var weights = Regions.Directions(new(1), region.Axes.Length);

        var result = region.Search(weights);

        var (best, reached) = (exact.Search(weights).Bound, Regions.Dot(weights, result.Solution!.Point));
        Assert.That(result.Details.Termination.IsOutOfTime);
        Assert.That(reached, Is.GreaterThan(best).And.LessThan(Regions.Dot(weights, region.Optimum.Point)));
        Assert.That(result.Bound, Is.LessThan(best));
        Assert.That(context.Cuts.IsEmpty, Is.False);
    }

    [Test]
    public void A_point_from_a_warm_attempt_outlasts_the_deadline()
    {
        var solver = new WatchedSolver(
            (_, request, result) =>
            {
                if (request.IterationLimit is null)
                    return result;
                clock.Advance(request.TimeLimit!.Value);
                return result with { Status = SolveStatus.LimitReached, Limit = SolveLimit.Work };
            }
        );
        using var region = Open(RandomModels.Expansion(2, 24), Capacities with { TimeLimit = Second }, solver);
        var random = new Random(1);
        region.Search(Regions.Directions(random, region.Axes.Length));

        var warm = region.Search(Regions.Directions(random, region.Axes.Length));

        Assert.That(warm.Details.Termination.IsOutOfTime);
        Assert.That(warm.Solution, Is.Not.Null);
    }

    [Test]
    public void The_ways_to_the_optimum_share_one_limit_and_the_best_point_is_kept()
    {
        var model = RandomModels.Expansion(2, 1300);
        var solver = new WatchedSolver(
            (own, request, result) =>
            {
                var isWhole = own.RowCount == model.RowCount;
                clock.Advance(isWhole ? request.TimeLimit!.Value : Second);
                return isWhole ? new(SolveStatus.LimitReached) : result;
            }
        );
        using var experiment = Regions.Experiment(model, Capacities with { TimeLimit = 30 * Second });
        var began = clock.GetUtcNow();

        var optimum = OptimumSearch.Find(model, experiment.Axes, experiment.Settings, new(solver) { Clock = clock });

        Assert.That(solver.Solves[^1].Model.RowCount, Is.EqualTo(model.RowCount), "Both engines must have run.");
        Assert.That(clock.GetUtcNow() - began, Is.AtMost(30 * Second));
        Assert.That(optimum.Bound, Is.Null);
        Assert.That(Verifier.FaultOf(model, optimum.Values.AsSpan()), Is.Null);
    }

    [Test]
    public void Every_solve_has_a_limit([Values("free_store", "indicator")] string kind)
    {
        var rows =
            kind == "indicator"
                ? " r: b = 1 -> x - y <= 0\n t: x - y + z - w = 3\nBounds\n z <= 5\n w <= 5\nBinary\n b\n"
                : " s: x - store <= 0\n";
        var model = TestRun.Parse($"Minimize\n cost: x + 2 y\nSubject To\n demand: x + y >= 1e6\n{rows}End");
        var solver = TakingASecond();

        using var region = Open(model, new() { TimeLimit = 100 * Second, Workers = 1 }, solver);

        Assert.That(solver.Solves.Select(solve => solve.Request.TimeLimit), Is.Not.Empty.And.All.Not.Null);
    }

    private WatchedSolver TakingASecond() =>
        new(
            (_, _, result) =>
            {
                clock.Advance(Second);
                return result;
            }
        );

    private NearOptimalRegion Open(LinearModel model, ExploreOptions options, WatchedSolver solver) =>
        Regions.Open(model, options, new RegionContext(solver) { Clock = clock });
}
