extern alias Eaga;

using MathNet.Numerics;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Metaheuristics;
using NearOpt.Metaheuristics.Psoga;
using Evolution = Eaga::NearOpt.Metaheuristics.Eaga;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>The host's two spaces, with the real metaheuristics in them.</summary>
internal sealed class SearchSpaceTests
{
    private static readonly ExploreOptions Options = new()
    {
        Method = "psoga",
        Workers = 1,
        Alternatives = 2,
        Metric = "euclidean",
        Fitness = "min",
    };

    [TestCase("r: x + y <= 1.9", "x <= 1\n y <= 1", null, false)]
    [TestCase("r: x + y <= 1.9", "x <= 1\n y <= 1", SearchSpaceKind.Mixes, true)]
    [TestCase("r: x + y <= 1.9", "x <= 1", null, true)]
    [TestCase("r: x - y = 0", "x <= 1\n y <= 1", null, true)]
    [TestCase("r: x - 2 y <= 0.1\n s: x - 2 y >= 0.1", "x <= 1\n y <= 1", null, true)]
    [TestCase("r: x + y <= 90", "x <= 50\n y <= 50\nGeneral\n x y", null, true)]
    [TestCase("r: x + y <= 90", "x <= 50\n y <= 50\nGeneral\n x y", SearchSpaceKind.Variables, false)]
    public void Only_a_boxed_model_with_room_is_searched_without_a_solver(
        string rows,
        string bounds,
        SearchSpaceKind? space,
        bool solves
    )
    {
        var run = TestRun.Of(
            TestRun.Parse($"Maximize\n c: x + y\nSubject To\n {rows}\nBounds\n {bounds}\nEnd"),
            Options with
            {
                Space = space,
            }
        );
        Assert.That(run.Points, Has.Count.EqualTo(2));
        Assert.That(run.Searches.Exists(search => !search.Weights.IsEmpty), Is.EqualTo(solves));
    }

    [Test]
    public void Mixes_are_extended_beyond_the_first_pool()
    {
        var run = TestRun.Of(TestRun.Island(), Options with { Explore = ["cap_*"], Alternatives = 1 });
        var firstPool = run.Searches.Take(6).Select(search => FromOptimum([.. search.Point]));
        Assert.That(FromOptimum(run.Points[0]), Is.GreaterThan(1.001 * firstPool.Max()));

        double FromOptimum(double[] point) => Distance.Euclidean(point, [.. run.Solutions[0].Point]);
    }

    [Test]
    public void Variables_without_bounds_are_refused() =>
        Assert.That(
            () => TestRun.Of(TestRun.Island(), Options with { Space = SearchSpaceKind.Variables }),
            Throws.TypeOf<InputException>().With.Message.Contains("both bounds").And.Message.Contains("mixes")
        );

    [Test]
    public void A_space_for_another_method_gets_a_warning() =>
        Assert.That(
            TestRun
                .Of(TestRun.Case("square.lp"), Options with { Method = "max-distance", Space = SearchSpaceKind.Mixes })
                .Warnings,
            Has.One.Contains("\"space\" has no effect")
        );

    [Test]
    public void A_strangers_single_solution_search_fills_a_run() =>
        Assert.That(
            TestRun
                .Of(TestRun.Island(), Options with { Method = "best-start", Alternatives = 5 }, Strangers.Catalog)
                .Points,
            Has.Count.EqualTo(5)
        );

    [Test]
    public void The_result_improves_on_the_starting_population(
        [Values("psoga", "eaga", "pso")] string method,
        [Values] bool mixes
    ) => InSpace(mixes, space =>
        {
            // The same draws start both searches, and the space is not widened, so all gain is the metaheuristic's own.
            double[] gains =
            [
                .. Enumerable.Range(0, 5).Select(seed => Worth(space, 100, seed) / Worth(space, 0, seed)),
            ];
            TestContext.Out.WriteLine($"{method}, mixes {mixes}: {gains.Min():F3} to {gains.Max():F3}");
            Assert.That(gains, Has.All.GreaterThan(1));

            double Worth(SearchSpace space, int steps, int seed)
            {
                var random = new Random(seed);
                var answer = method switch
                {
                    "psoga" => new PsogaMetaheuristic(new() { Iterations = steps }).Search(space, random),
                    "eaga" => new Evolution.EagaMetaheuristic(new() { Generations = steps }).Search(space, random),
                    _ => new Swarm(space, 1, new() { Iterations = steps }, random).Fly(),
                };
                var located = answer.Select(space.Locate).ToList();
                return located.Average(own =>
                    own.Violation > 0
                        ? 0
                        : space.Fitness(
                            own.Point,
                            [.. located.Select(other => other.Point).Where(point => point != own.Point)]
                        )
                );
            }
        });

    [Test]
    public void Evaluating_allocates_nothing([Values] bool mixes) => InSpace(mixes, space =>
        {
            var (position, point) = (space.Start(0, new(1)), new double[space.AxisCount]);
            double[][] rivals = [new double[space.AxisCount]];
            Assert.That(
                Enumerable
                    .Range(0, 5)
                    .Min(_ =>
                    {
                        var before = GC.GetAllocatedBytesForCurrentThread();
                        space.Evaluate(position, point);
                        space.Fitness(point, rivals);
                        return GC.GetAllocatedBytesForCurrentThread() - before;
                    }),
                Is.Zero
            );
        });

    /// <summary>A space for three more alternatives, after some have been found.</summary>
    private static void InSpace(bool mixes, Action<SearchSpace> check)
    {
        var polytope = new RandomPolytope(1);
        var options = Options with { Method = "max-distance", Alternatives = 8 };
        options = mixes
            ? options with
            {
                Explore = ["cap_*"],
            }
            : options with
            {
                AbsoluteGap = polytope.Gap,
                Alternatives = 2,
            };
        using var experiment = new Experiment(
            mixes ? TestRun.Island() : polytope.Model,
            options,
            TestRun.BuiltIn,
            new(NullLogger.Instance)
        );
        var optimum = experiment.FindOptimum(default);
        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [], default);
        Assert.That(loop.Run().Count(), Is.EqualTo(options.Alternatives));
        var encoding = SpaceChoice.Create(
            mixes ? SearchSpaceKind.Mixes : SearchSpaceKind.Variables,
            loop.Region,
            loop.Region.Shape,
            experiment.Log
        );
        encoding.Prepare(8, new(1));
        check(
            new(encoding, loop.Region.Found, new() { Metric = experiment.Metric, Fitness = experiment.Fitness }, 0.05)
            {
                Wanted = 3,
            }
        );
    }
}
