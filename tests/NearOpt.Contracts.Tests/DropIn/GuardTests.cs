using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Contracts.Tests.Wrong;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.DropIn;

/// <summary>The host's wrappers, which stand between a misbehaving plugin and a run.</summary>
internal sealed class GuardTests
{
    private static readonly Func<double> Throwing = () => throw new InvalidOperationException("Out of ideas.");

    [TestCase(double.NaN)]
    [TestCase(-1)]
    [TestCase(double.PositiveInfinity)]
    public void A_metric_with_an_impossible_distance_is_named(double distance) =>
        Assert.That(() => Metric(new Stub(() => distance)).Distance([0], [1]), Blames("metric", "gave the distance"));

    [Test]
    public void A_metric_that_throws_is_named() =>
        Assert.That(
            () => Metric(new Stub(Throwing)).TryGradient([0], [1], new double[1]),
            Blames("metric", "Out of ideas.")
        );

    [Test]
    public void A_metric_with_an_impossible_gradient_is_named() =>
        Assert.That(
            () => Metric(new KinkMetric()).TryGradient([1], [1], new double[1]),
            Blames("metric", "NaN in a gradient")
        );

    [Test]
    public void A_metric_without_a_gradient_gets_one_that_leaves_open_axes_out()
    {
        var metric = Metric(new WithoutGradient(), openAxes: 1);
        var gradient = new double[3];

        Assert.That(metric.TryGradient([4, 100, 1], [1, 0, 2], gradient));
        Assert.That(gradient, Is.EqualTo([6.0, 0, -2]).Within(1e-6));
        Assert.That(metric.Distance([4, 100, 1], [1, 0, 2]), Is.EqualTo(10));
    }

    [Test]
    public void A_fitness_rule_that_throws_or_gives_NaN_is_named()
    {
        Assert.That(() => Fitness(Throwing).Combine([1]), Blames("fitness", "Out of ideas."));
        Assert.That(() => Fitness(() => double.NaN).Combine([1]), Blames("fitness", "gave NaN"));
    }

    [Test]
    public void A_solver_that_throws_or_returns_the_wrong_shape_is_named()
    {
        Assert.That(
            () => Solve(_ => throw new InvalidOperationException("No licence.")),
            Blames("solver", "No licence.")
        );
        Assert.That(() => Solve(_ => null!), Blames("solver", "returned null"));
        Assert.That(() => Solve(result => result with { Values = [] }), Blames("solver", "lengths do not fit"));
        Assert.That(() => Solve(result => result with { RowDuals = [1] }), Blames("solver", "lengths do not fit"));
        Assert.That(() => Solve(result => result with { ReducedCosts = [1] }), Blames("solver", "lengths do not fit"));
        Assert.That(() => Solve(result => result with { Ray = [1] }), Blames("solver", "lengths do not fit"));
        Assert.That(
            () => Solve(result => result with { Basis = result.Basis! with { Rows = [] } }),
            Blames("solver", "lengths do not fit")
        );
        Assert.That(() => Solve(result => result), Throws.Nothing);
    }

    [Test]
    public void A_plugin_that_fails_in_Dispose_gets_a_warning()
    {
        var log = new RunLog(NullLogger.Instance);
        var stub = new PluginDescriptor(typeof(Stub), new FitnessAttribute("stub", ""), _ => new Stub(Throwing));
        using (var scope = new PluginScope(SmallRun.BuiltIn, [], log))
            scope.Create(stub, "stub");

        Assert.That(log.Warnings.Single(), Does.Match("'stub'.*disposed: Out of ideas"));
    }

    private static NUnit.Framework.Constraints.ContainsConstraint Blames(string kind, string cause) =>
        Throws.TypeOf<PluginException>().With.Message.StartsWith($"The {kind} 'stub' (").And.Message.Contains(cause);

    private static LivePlugin Live(object plugin, PluginAttribute export) =>
        new(new(plugin.GetType(), export, _ => plugin), plugin, []);

    private static GuardedMetric Metric(IDistanceMetric metric, params ImmutableArray<int> openAxes) =>
        new(
            Live(metric, new MetricAttribute("stub", "")),
            new(SmallRun.BuiltIn, [], NullLogger.Instance) { OpenAxes = openAxes }
        );

    private static GuardedFitness Fitness(Func<double> result) =>
        new(Live(new Stub(result), new FitnessAttribute("stub", "")));

    private static void Solve(Func<SolveResult, SolveResult> change)
    {
        var solver = new GuardedSolver(Live(new Changing { Changed = change }, new SolverAttribute("stub", "")));
        using var session = solver.Load(SmallRun.Supply());
        session.Solve(new(), default);
    }

    private sealed class Stub(Func<double> result) : IDistanceMetric, IFitnessRule, IDisposable
    {
        public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => result();

        public double Combine(ReadOnlySpan<double> distances) => result();

        public void Dispose() => result();
    }

    private sealed class WithoutGradient : RightMetric
    {
        public override bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient) =>
            false;
    }

    private sealed class Changing : Tampering
    {
        public required Func<SolveResult, SolveResult> Changed { get; init; }

        protected override SolveResult Change(SolveResult result) => Changed(result);
    }
}
