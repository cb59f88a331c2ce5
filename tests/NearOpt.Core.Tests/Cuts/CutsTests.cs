namespace NearOpt.Core.Tests;

/// <summary>Cuts against cold solves of the whole model, on seeded random LPs.</summary>
internal sealed class CutsTests
{
    private static readonly ExploreOptions Capacities = new()
    {
        Explore = ["cap*"],
        Workers = 1,
        Resolve = ResolveMode.Cuts,
    };

    [TestCase(false, 0)]
    [TestCase(true, 0)]
    [TestCase(false, 0.02)]
    public void Cuts_agree_with_cold_solves(bool unstructured, double tolerance)
    {
        var (searches, fallbacks, open) = (0, 0, 0);
        foreach (var seed in Enumerable.Range(0, 40))
        {
            var model = unstructured ? RandomModels.Unstructured(seed) : RandomModels.Expansion(seed, 12);
            var options = Capacities with
            {
                Explore =
                    seed % 7 < 2
                        ?
                        [
                            AxisSelection.Sum("firm", "cap0", "cap1"),
                            AxisSelection.Terms("net", ("cap2", 1), ("cap3", -2)),
                        ]
                        : ["cap*"],
                Fixed = seed % 6 == 4 ? ["cap2"] : [],
            };
            using (var free = Regions.Open(model, options with { Resolve = ResolveMode.Cold }))
            {
                // A limit between the optimum and the end of the axis, on either side, so that it often shuts the
                // optimum out.
                var middle = (free.Optimum.Point[^1] + free.Ranges.Maxima([free.Axes.Length - 1])[0]) / 2;
                options = options with
                {
                    Limits =
                        seed % 4 < 2
                            ? []
                            :
                            [
                                seed % 4 == 2
                                    ? new(free.Axes[^1].Name, Min: middle)
                                    : new(free.Axes[^1].Name, Max: middle),
                            ],
                };
            }
            var (solver, random) = (new WatchedSolver(), new Random(seed));
            using var cuts = Regions.Open(model, options with { Tolerance = tolerance }, solver);
            using var cold = Regions.Open(model, options with { Resolve = ResolveMode.Cold });
            var anchor = cold.Search(new double[cold.Axes.Length]).Solution!.Point;
            for (var k = 0; k < 5; k++, searches++)
            {
                var weights = Regions.Directions(random, cold.Axes.Length);
                var (found, truth) = (cuts.Search(weights), cold.Search(weights));
                Assert.That(found.Status, Is.EqualTo(truth.Status), $"seed {seed}");
                if (truth.Solution is null)
                    continue;
                var gain = Regions.Dot(truth.Weights, anchor) - truth.Bound;
                Assert.That(
                    Regions.Dot(truth.Weights, found.Solution!.Point) - truth.Bound,
                    Is.InRange(-1e-5 * (1 + gain), (tolerance + 2e-6) * gain + 1e-6),
                    $"seed {seed}"
                );
                Assert.That(found.Bound, Is.LessThanOrEqualTo(truth.Bound + 1e-6 * (1 + gain)), $"seed {seed}");
            }
            (fallbacks, open) = (fallbacks + solver.WholeSolves.Count, open + cuts.Axes.Count(axis => axis.IsOpen));
        }
        Assert.That(
            fallbacks,
            Is.LessThanOrEqualTo(searches / 50),
            "The comparison says nothing if the whole model gave the answers."
        );
        Assert.That(open, unstructured ? Is.Zero : Is.Positive);
    }

    [Test]
    public void Minimax_and_nearest_searches_agree_too()
    {
        foreach (var seed in Enumerable.Range(1, 20).Where(seed => seed % 3 != 0))
        {
            var (model, random, solver) = (RandomModels.Expansion(seed, 12), new Random(seed), new WatchedSolver());
            using var cuts = Regions.Open(model, Capacities, solver);
            using var cold = Regions.Open(model, Capacities with { Resolve = ResolveMode.Cold });
            var size = cold.Axes.Length;
            AffineTerm[] terms =
            [
                .. Enumerable
                    .Range(0, 3)
                    .Select(_ => Regions.Directions(random, size))
                    .Select(weights => new AffineTerm([.. weights], -Regions.Dot(weights, cold.Optimum.Point))),
            ];
            double[] target = [.. Regions.Directions(random, size).Select(value => 50 + 50 * value)],
                ones = [.. target.Select(_ => 1.0)];
            Assert.That(Largest(cuts), Is.EqualTo(Largest(cold)).Within(1e-3), $"seed {seed}");
            Assert.That(Distance(cuts), Is.EqualTo(Distance(cold)).Within(1e-3), $"seed {seed}");
            Assert.That(solver.WholeSolves, Is.Empty);

            double Largest(IRegion region) =>
                region.SearchMinimax(terms).Solution!.Point is var point
                    ? terms.Max(term => Regions.Dot(term.Weights, point) + term.Constant)
                    : 0;
            double Distance(IRegion region) =>
                region.SearchNearest(target, ones).Solution!.Point.Zip(target, (a, b) => Math.Abs(a - b)).Sum();
        }
    }

    [TestCase(2)]
    [TestCase(7)]
    public void The_optimum_by_cuts_is_the_solvers(int seed)
    {
        var model = RandomModels.Expansion(seed, 1300);
        using var experiment = Regions.Experiment(model, Capacities);
        var byCuts = experiment.FindOptimum(default);
        Assert.That(experiment.Engines.Entries.Single().Name, Is.EqualTo("cuts"));
        Assert.That(byCuts.Value, Is.EqualTo(Regions.OptimumOf(model).Value).Within(1e-6).Percent);
    }

    [Test]
    public void The_optimum_by_cuts_stands_however_large_the_levels_of_a_seasonal_store()
    {
        const int Hours = 3000;
        var builder = new ModelBuilder();
        var (solar, store) = (builder.AddVariable("cap_solar"), builder.AddVariable("cap_store"));
        var levels = Enumerable.Range(0, Hours).Select(t => builder.AddVariable($"level{t}")).ToList();
        List<LinearExpression> costs = [100 * solar, 0.1 * store];
        for (var t = 0; t < Hours; t++)
        {
            var (output, shed) = (builder.AddVariable($"output{t}"), builder.AddVariable($"shed{t}"));
            builder
                .Add(output <= (t < Hours / 2 ? 1 : 0) * solar)
                .Add(shed <= 10)
                .Add(levels[t] <= store)
                .Add((output + shed + levels[(t + Hours - 1) % Hours] - levels[t]).EqualTo(10));
            costs.Add(5 * shed);
        }
        var model = builder.Minimize(LinearExpression.Sum(costs)).Build();
        using var experiment = Regions.Experiment(model, Capacities);

        var byCuts = experiment.FindOptimum(default);
        Assert.That(experiment.Engines.Entries.Single().Name, Is.EqualTo("cuts"));

        // Twice the demand in the bright half, and a store for the whole dark half.
        Assert.That(byCuts.Value, Is.EqualTo(100 * 20 + 0.1 * 10 * Hours / 2).Within(1e-6).Percent);
    }

    [Test]
    public void Auto_takes_cuts_for_a_long_dispatch_and_a_vertex_found_again_is_the_same_plan()
    {
        var solver = new WatchedSolver();
        using var region = Regions.Open(
            RandomModels.Expansion(2, 200),
            Capacities with
            {
                Resolve = ResolveMode.Auto,
            },
            solver
        );
        var weights = Regions.Directions(new(1), region.Axes.Length);
        region.Accept(region.Search(weights).Solution!);
        region.Search([.. weights.Select(weight => -weight)]);
        Assert.That(
            region.IsNew(region.Search([.. weights.Select(weight => 3 * weight)]).Solution!.Point.AsSpan()),
            Is.False
        );
        Assert.That(solver.WholeSolves, Is.Empty);
    }

    [Test]
    public void Auto_abandons_cuts_that_keep_failing()
    {
        var broken = new WatchedSolver(
            (model, _, result) => model.RowNames.Contains("budget") ? result : new(SolveStatus.Failed)
        );
        using var region = Regions.Open(
            RandomModels.Expansion(2, 200),
            Capacities with
            {
                Resolve = ResolveMode.Auto,
                Limits = [new("cap*", Max: 1000)],
            },
            broken
        );
        var random = new Random(1);
        for (var k = 0; k < 12; k++)
            Assert.That(
                region.Search(Regions.Directions(random, region.Axes.Length)).Status,
                Is.EqualTo(SearchStatus.Solved)
            );
        Assert.That(broken.Solves.TakeLast(5).Select(solve => solve.Model.RowNames[^1]), Has.All.EqualTo("budget"));
        Assert.That(broken.Solves[0].Model.RowNames, Does.Not.Contain("budget"), "Cuts must have been tried.");
    }

    [TestCase(true, "highs", "integer variables")]
    [TestCase(false, "scip", "no duals")]
    public void Where_cuts_cannot_apply_the_run_says_so_and_goes_on(bool whole, string solver, string cause)
    {
        var run = TestRun.Of(
            RandomModels.Expansion(2, 6, whole),
            Capacities with
            {
                Method = "random-vector",
                Alternatives = 2,
                Solver = solver,
            }
        );
        Assert.That(run.Points, Has.Count.EqualTo(2));
        Assert.That(run.Warnings, Has.One.Contains(cause));
    }
}
