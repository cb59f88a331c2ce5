using NearOpt.Methods.DirectionallyWeighted;
using NearOpt.Methods.Hsj;
using NearOpt.Methods.MinMax;
using NearOpt.Methods.RandomVector;
using NearOpt.Methods.Spores;

namespace NearOpt.Plugins.Tests;

/// <summary>Each weight rule against values worked out from its formula.</summary>
internal sealed class WeightRuleTests
{
    private const int Draws = 6000;

    private static readonly Axis[] Three = [new("a"), new("b"), new("c")];
    private static readonly PluginContext Plugin = new() { Name = "test", AxisNames = ["a", "b", "c"] };

    [Test]
    public void Hsj_takes_the_signs_of_the_previous_solution_and_forgets_the_rest() =>
        Assert.That(
            Weigh(
                new HsjStrategy(new()),
                Three,
                [
                    [5, 5, 0],
                    [1e-9, -2, 3],
                ]
            ),
            Is.EqualTo(new double[] { 0, -1, 1 })
        );

    [Test]
    public void Cumulative_hsj_counts_every_use() =>
        Assert.That(
            Weigh(
                new HsjStrategy(new() { Cumulative = true }),
                Three,
                [
                    [5, 5, 0],
                    [4, -2, 3],
                ]
            ),
            Is.EqualTo(new double[] { 2, 0, 1 })
        );

    [Test]
    public void Hsj_judges_zero_in_the_users_units() =>
        Assert.That(
            Weigh(
                new HsjStrategy(new()),
                [new("a") { Scale = 1e9 }, new("b") { Scale = 1e-6 }],
                [
                    [1e-8, 1e-3],
                ]
            ),
            Is.EqualTo(new double[] { 1, 0 })
        );

    [Test]
    public void Spores_adds_each_solutions_share_of_the_declared_bound()
    {
        Axis[] axes = [new("a") { Upper = 10 }, new("b") { Upper = 4 }, new("c") { Upper = 0 }];
        Assert.That(
            Weigh(
                new SporesStrategy(new(), Plugin),
                axes,
                [
                    [5, 0, 0],
                    [2, 3, 0],
                ]
            ),
            Is.EqualTo(new[] { 0.7, 0.75, 0 }).Within(1e-15)
        );
    }

    [Test]
    public void Spores_asks_the_region_only_for_the_maxima_that_it_needs()
    {
        var ranges = new FixedRanges([8, 99, 99]);
        var weights = Weigh(
            new SporesStrategy(new(), Plugin),
            [new("a"), new("b"), new("c") { IsOpenAbove = true }],
            [
                [2, 0, 7],
            ],
            ranges: ranges
        );
        Assert.That(weights, Is.EqualTo(new[] { 0.25, 0, 0 }));
        Assert.That(ranges.Asked, Is.EqualTo(new[] { 0 }));
    }

    [Test]
    public void Spores_measures_a_negative_value_against_the_minimum()
    {
        Axis[] axes = [new("a") { Lower = -10, Upper = 0 }, new("b") { Lower = -4, Upper = 8 }, new("c")];
        var ranges = new FixedRanges(maxima: [], minima: [99, 99, -5]);
        var weights = Weigh(
            new SporesStrategy(new(), Plugin),
            axes,
            [
                [-5, -1, -2],
                [0, 6, 0],
            ],
            ranges: ranges
        );
        Assert.That(weights, Is.EqualTo(new[] { -0.5, 0.75 - 0.25, -0.4 }).Within(1e-15));
    }

    [TestCase(0.1, new double[] { 2, 1, -1 })]
    [TestCase(0.5, new double[] { 1, 1, 0 })]
    public void Integer_scoring_counts_the_axes_above_a_share_of_the_largest(double threshold, double[] expected)
    {
        var spores = new SporesStrategy(new() { Scoring = Scoring.Integer, Threshold = threshold }, Plugin);
        Assert.That(
            Weigh(
                spores,
                Three,
                [
                    [100, 9, -20],
                    [2, 8, 0],
                ]
            ),
            Is.EqualTo(expected)
        );
    }

    [Test]
    public void The_evolving_average_weighs_most_what_has_changed_least()
    {
        var spores = new SporesStrategy(new() { Scoring = Scoring.EvolvingAverage }, Plugin);
        Axis[] axes = [.. Three, new("unused")];
        Assert.That(
            Weigh(
                spores,
                axes,
                [
                    [6, 0.1, -2, 0],
                ]
            ),
            Is.EqualTo(new double[] { 1, 0, -1, 0 }),
            "as integer"
        );

        // The means are 8, 0.1 and -4, so the relative changes are a quarter, nothing and a half.
        Assert.That(
            Weigh(
                spores,
                axes,
                [
                    [6, 0.1, -2, 0],
                    [10, 0.1, -6, 0],
                ]
            ),
            Is.EqualTo(new double[] { 4, 1000, -2, 0 }).Within(1e-9)
        );
    }

    [Test]
    public void Random_scoring_adds_one_to_half_of_the_axes_and_never_cycles()
    {
        var options = new ExploreOptions { Method = new("spores", new { scoring = "random" }), Patience = 200 };
        var weights = TestRun.Of(TestRun.Case("triangle.lp"), options).Searches.ConvertAll(search => search.Weights);
        var increments = weights
            .Zip(weights.Skip(1))
            .SelectMany(pair => pair.Second.Zip(pair.First, (b, a) => b - a))
            .ToList();
        Assert.That(weights, Has.Count.AtLeast(200));
        Assert.That(increments.Distinct(), Is.EquivalentTo(new double[] { 0, 1 }));

        // With two axes, the draw that adds nothing is left out, which raises the share to two thirds.
        Assert.That(increments.Average(), Is.EqualTo(2 / 3.0).Within(0.06));
    }

    [Test]
    public void A_threshold_that_the_scoring_ignores_is_refused() =>
        Assert.That(
            () => TestRun.Of(TestRun.Case("triangle.lp"), new() { Method = new("spores", new { threshold = 0.2 }) }),
            Throws.TypeOf<InputException>().With.Message.Contains("threshold applies only")
        );

    [Test]
    public void Negative_axes_are_pushed_towards_zero([Values("hsj", "spores")] string method)
    {
        var run = TestRun.Of(TestRun.Case("negative_axes.lp"), new() { Method = method, Explore = ["ex_*"] });
        var used = run.Solutions[0].Point.IndexOf(-10);
        Assert.That(run.Points, Is.Not.Empty);
        Assert.That(run.Points[0][used], Is.Zero.Within(1e-9));
    }

    [TestCase("x", false)]
    [TestCase("capacity", true)]
    public void Directional_weights_say_when_no_axis_has_a_cost(string axis, bool warns)
    {
        var model = TestRun.Parse("Minimize\n c: x\nSubject To\n a: x - 2 capacity = 0\n b: capacity >= 1\nEnd");
        var run = TestRun.Of(
            model,
            new()
            {
                Method = "directionally-weighted",
                Explore = [axis],
                Alternatives = 1,
            }
        );
        Assert.That(run.Warnings.Any(warning => warning.Contains("direct cost")), Is.EqualTo(warns));
    }

    [Test]
    public void Min_max_draws_the_eight_vectors_that_are_not_zero_evenly()
    {
        var shares = Sample(new MinMaxStrategy(), Three[..2])
            .CountBy(weights => (weights[0], weights[1]))
            .ToDictionary();
        Assert.That(
            shares.Keys,
            Is.EquivalentTo(
                from a in new double[] { -1, 0, 1 }
                from b in new double[] { -1, 0, 1 }
                where a != 0 || b != 0
                select (a, b)
            )
        );
        Assert.That(shares.Values, Has.All.EqualTo(Draws / 8.0).Within(12).Percent);
    }

    [TestCase(3, new double[] { 0, 1 })]
    [TestCase(-3, new double[] { -1, 0 })]
    [TestCase(0, new double[] { -1, 0, 1 })]
    public void Directional_weights_follow_the_sign_of_the_cost(double cost, double[] expected)
    {
        var shares = Sample(new DirectionallyWeightedStrategy(Plugin), [new("a") { Cost = cost }])
            .CountBy(weights => weights[0])
            .ToDictionary();
        Assert.That(shares.Keys, Is.EquivalentTo(expected));
        Assert.That(shares.Values, Has.All.EqualTo((double)Draws / expected.Length).Within(8).Percent);
    }

    [Test]
    public void Directional_weights_negate_a_maximised_objective()
    {
        var run = TestRun.Of(TestRun.Case("square.lp"), new() { Method = "directionally-weighted" });
        Assert.That(
            run.Searches.SelectMany(search => search.Weights).Distinct(),
            Is.EquivalentTo(new double[] { -1, 0 })
        );
    }

    [Test]
    public void Random_vectors_are_uniform_unless_an_axis_has_its_own_distribution()
    {
        var draws = Sample(
            new RandomVectorStrategy(
                new() { Distributions = [new() { Axis = "b", Distribution = "Normal(5, 2)" }] },
                Plugin
            ),
            Three
        );
        Assert.That(draws.Select(weights => weights[0]), Has.All.InRange(-1.0, 1.0));
        Assert.That(Moments(0), Is.EqualTo(new[] { 0, 1 / 3.0 }).Within(0.02));
        Assert.That(Moments(1), Is.EqualTo(new[] { 5, 5 * 5 + 2.0 * 2 }).Within(3).Percent);

        double[] Moments(int axis) =>
            [draws.Average(weights => weights[axis]), draws.Average(weights => weights[axis] * weights[axis])];
    }

    [TestCase("norml(0, 1)", "Did you mean 'normal'")]
    [TestCase("normal(0, 1,5)", "normal(mean, deviation)")]
    [TestCase("uniform(2, 1)", "uniform(lower, upper)")]
    public void A_wrong_distribution_is_refused(string text, string advice) =>
        Assert.That(
            () => new RandomVectorStrategy(new() { Distribution = text }, Plugin),
            Throws.TypeOf<InputException>().With.Message.Contains(advice)
        );

    private static List<double[]> Sample(IWeightStrategy strategy, Axis[] axes) =>
        [.. Enumerable.Range(0, Draws).Select(index => Weigh(strategy, axes, [new double[axes.Length]], index))];

    private static double[] Weigh(
        IWeightStrategy strategy,
        Axis[] axes,
        double[][] history,
        int index = 0,
        FixedRanges? ranges = null
    )
    {
        var weights = new double[axes.Length];
        strategy.Weigh(
            new()
            {
                Axes = [.. axes],
                History = [.. history.Select(ImmutableArray.Create)],
                Random = RandomStreams.Create(1, index),
                Ranges = ranges ?? new([]),
            },
            weights
        );
        return weights;
    }

    private sealed class FixedRanges(double[] maxima, double[]? minima = null) : IAxisRanges
    {
        public List<int> Asked { get; } = [];

        public ImmutableArray<double> Minima(IReadOnlyList<int> axes) => [.. axes.Select(axis => minima![axis])];

        public ImmutableArray<double> Maxima(IReadOnlyList<int> axes)
        {
            Asked.AddRange(axes);
            return [.. axes.Select(axis => maxima[axis])];
        }
    }
}
