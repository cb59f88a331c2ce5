namespace NearOpt.Core.Tests;

/// <summary>The ways of solving the whole model again, and the workers.</summary>
internal sealed class ResolveTests
{
    private static readonly ExploreOptions Capacities = new()
    {
        Explore = ["cap*"],
        Method = "random-vector",
        Workers = 1,
        Alternatives = 12,
    };

    [Test]
    public void Every_way_gives_the_same_alternatives([Values] ResolveMode mode)
    {
        var model = RandomModels.Expansion(2, 24);
        Assert.That(
            TestRun.Of(model, Capacities with { Resolve = mode }).Points,
            Is.EqualTo(TestRun.Of(model, Capacities with { Resolve = ResolveMode.Cold }).Points).Within(1e-3)
        );
    }

    [TestCase(ResolveMode.Auto)]
    [TestCase(ResolveMode.Cuts)]
    public void Workers_repeat_exactly_and_do_not_change_the_weights(ResolveMode mode)
    {
        var model = RandomModels.Expansion(4, 48);
        var runs = new[] { 3, 3, 3, 1 }
            .Select(workers =>
                TestRun.Of(
                    model,
                    Capacities with
                    {
                        Resolve = mode,
                        Workers = workers,
                        Alternatives = 30,
                        Tolerance = 0.05,
                    }
                )
            )
            .ToList();
        Assert.That(runs[1].Points, Is.EqualTo(runs[0].Points).And.EqualTo(runs[2].Points));
        Assert.That(
            runs[3].Searches.Take(20).Select(search => search.Weights.ToArray()),
            Is.EqualTo(runs[0].Searches.Take(20).Select(search => search.Weights.ToArray()))
        );
    }

    [TestCase(false, 1, 1)]
    [TestCase(true, 30, 30)]
    public void Auto_keeps_a_warm_start_that_pays_and_gives_up_one_that_stalls(
        bool stalls,
        int fewestCold,
        int mostCold
    )
    {
        var solver = new WatchedSolver(
            (_, request, result) =>
                stalls && request.IterationLimit is { } limit
                    ? new(SolveStatus.LimitReached) { Iterations = limit }
                    : result
        );
        using var region = Regions.Open(RandomModels.Expansion(2, 24), Capacities, solver);
        var random = new Random(1);
        for (var k = 0; k < 30; k++)
            Assert.That(region.Search(Regions.Directions(random, region.Axes.Length)).Details.Termination.IsOptimal);
        Assert.That(solver.WholeSolves.Count(request => request.FromScratch), Is.InRange(fewestCold, mostCold));
        Assert.That(solver.WholeSolves, Has.Count.LessThanOrEqualTo(32));
    }

    [Test]
    public void A_warm_answer_that_fails_verification_is_refactorised_and_not_solved_again()
    {
        var solves = 0;
        var solver = new WatchedSolver(
            (model, _, result) =>
                model.RowNames.Contains("budget") && ++solves == 1
                    ? result with
                    {
                        Values = [.. result.Values.Select(value => value + 0.01)],
                    }
                    : result
        );
        using var region = Regions.Open(
            RandomModels.Expansion(2, 24),
            Capacities with
            {
                Resolve = ResolveMode.Primal,
            },
            solver
        );
        Assert.That(
            region.Search(Regions.Directions(new(1), region.Axes.Length)).Status,
            Is.EqualTo(SearchStatus.Solved)
        );
        Assert.That(
            solver.WholeSolves.Select(request => request is { FromScratch: false, Basis: not null }),
            Is.EqualTo([true, true])
        );
    }

    [Test]
    public void A_trim_of_a_large_model_that_is_hard_for_the_simplex_takes_the_barrier()
    {
        var model = RandomModels.Expansion(2, 24);
        var solver = new WatchedSolver();
        var context = new RegionContext(solver) { Tuning = new() { FewestRowsForBarrier = model.RowCount } };
        using var region = Regions.Open(model, Capacities with { Lean = true }, context);

        region.SearchLean([.. region.Optimum.Point.Select(size => size + 1)]);

        Assert.That(solver.WholeSolves[0].Algorithm, Is.EqualTo(LpAlgorithm.Barrier));
    }

    [Test]
    public void A_worker_that_draws_the_hard_queries_gets_fewer()
    {
        var loads = new WorkerLoads(2);
        var counts = new int[2];
        for (var query = 0; query < 100; query++)
        {
            var worker = loads.Assign();
            counts[worker]++;
            loads.Finish(worker, work: worker == 0 ? 90 : 10);
        }
        Assert.That(counts[0], Is.EqualTo(10).Within(2));
    }

    [Test]
    public void The_log_says_what_each_engine_solved_and_why_one_was_passed_over()
    {
        var context = new RegionContext(Regions.Highs);
        using var region = Regions.Open(RandomModels.Expansion(2, 6), Capacities with { Cheapest = false }, context);

        region.Search(Regions.Directions(new(1), region.Axes.Length));
        region.Ranges.Maxima([0]);

        var (cuts, whole) = (context.Engines.Entries[0], context.Engines.Entries[1]);
        Assert.That(cuts.Reasons, Has.One.Contains("the model is small"));
        Assert.That(whole.Solved, Is.EqualTo(new Dictionary<string, int> { ["range"] = 1, ["search"] = 1 }));
    }

    [Test]
    public void A_milp_search_starts_from_the_best_known_solution_for_its_weights()
    {
        var solver = new WatchedSolver();
        using var region = Regions.Open(
            RandomModels.Expansion(2, 6, whole: true),
            Capacities with
            {
                Cheapest = false,
            },
            solver
        );
        var weights = Regions.Directions(new(1), region.Axes.Length);
        var best = region.Search(weights).Solution!;
        region.Search([.. weights.Select(weight => -weight)]);
        region.Search([.. weights.Select(weight => 2 * weight)]);
        Assert.That(solver.WholeSolves[0].Start, Is.EqualTo(region.Optimum.Values));
        Assert.That(solver.WholeSolves[2].Start, Is.EqualTo(best.Values).And.Not.EqualTo(region.Optimum.Values));
    }
}
