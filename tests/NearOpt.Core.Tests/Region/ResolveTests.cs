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
            Assert.That(region.Search(Regions.Directions(random, region.Axes.Length)).Details.IsCutShort, Is.False);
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
    public void A_priced_start_gives_the_cold_answer_or_leaves_the_region_as_it_was([Values] bool unstructured)
    {
        var (searches, priced) = (0, 0);
        foreach (var seed in Enumerable.Range(0, 30))
        {
            var model = unstructured ? RandomModels.Unstructured(seed) : RandomModels.Expansion(seed, 12);
            using var region = Regions.Open(model, Capacities with { Resolve = ResolveMode.Cold });
            using var searcher = new BudgetedModel(
                SearchSetup.Create(
                    region.Shape,
                    new(region.Optimum.Values, region.Optimum.Objective),
                    Regions.Highs,
                    default
                )
            );
            var random = new Random(seed);
            for (var k = 0; k < 6; k++)
            {
                if (region.Search(Regions.Directions(random, region.Axes.Length)) is not { Solution: not null } truth)
                    continue;
                var answer = searcher
                    .Search(
                        new(truth.Weights),
                        new(new() { Algorithm = LpAlgorithm.PrimalSimplex }, PricedIterations: model.RowCount),
                        null,
                        default
                    )
                    .Answer;
                (searches, priced) = (searches + 1, priced + (answer.Status == SearchStatus.Solved ? 1 : 0));
                if (answer.Status != SearchStatus.Solved)
                    answer = searcher
                        .Search(new(truth.Weights), new(new() { FromScratch = true }), null, default)
                        .Answer;
                Assert.That(
                    Regions.Dot(truth.Weights, answer.Point),
                    Is.EqualTo(truth.Bound).Within(1e-5),
                    $"seed {seed}"
                );
            }
        }
        Assert.That(priced, Is.InRange(searches / 4, searches - 1), "Both outcomes must occur.");
    }

    [TestCase(10_000, 12_500L)]
    [TestCase(1_000, null)]
    public void A_priced_start_is_tried_only_where_iterations_dominate_and_for_little_more_than_a_cold_solve(
        long coldIterations,
        long? allowed
    )
    {
        var model = new ModelBuilder();
        var size = model.AddVariable("cap_only");
        foreach (var hour in Enumerable.Range(0, 20_000))
            model.Add(size >= hour);
        using var region = Regions.Open(model.Minimize(size).Build(), Capacities);
        var choice = new LearntAlgorithm(
            SearchSetup.Create(
                region.Shape,
                new(region.Optimum.Values, region.Optimum.Objective),
                Regions.Highs,
                default
            )
        );
        choice.Record(choice.Attempts(new([1])).Single(), new(SolveStatus.Optimal) { Iterations = coldIterations });
        Assert.That(
            choice.Attempts(new([-1])).Max(attempt => attempt.PricedIterations),
            allowed is null ? Is.Null : Is.EqualTo(allowed.Value).Within(1)
        );
    }

    [Test]
    public void Goals_go_round_the_workers_until_one_has_counted_more_work()
    {
        var loads = new WorkerLoads(2);
        Assert.That(Assign(4), Is.EqualTo(new[] { 0, 1, 0, 1 }));
        loads.Finish(0, 70);
        loads.Finish(1, 10);
        Assert.That(Assign(4), Is.EqualTo(new[] { 1, 1, 0, 1 }));

        List<int> Assign(int count) => [.. Enumerable.Range(0, count).Select(_ => loads.Assign())];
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
