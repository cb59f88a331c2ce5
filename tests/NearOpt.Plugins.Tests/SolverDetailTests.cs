using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Formats;

namespace NearOpt.Plugins.Tests;

/// <summary>What the built-in solvers make of their own options, which the contract cannot know.</summary>
public sealed class SolverDetailTests
{
    private const double WideGap = 0.2;

    private static readonly LinearModel Knapsack = MakeKnapsack();

    [TestCase("highs")]
    [TestCase("scip")]
    public void A_relative_gap_counts_the_offset_and_the_bound_does_not(string name)
    {
        object options = name == "highs" ? new { options = new { mip_rel_gap = WideGap } } : new { mipGap = WideGap };
        var best = BestCost();
        var loose = Solve(new(name, options), new());

        // This leaves an objective of -1, of which the gap is less than any item is worth.
        var tight = Solve(new(name, options), new() { Offset = -best - 1 });

        Assert.That(loose.Bound, Is.LessThan(best - 1));
        Assert.That(CostOf(tight), Is.EqualTo(best).Within(1e-6));
        Assert.That(tight.Bound, Is.EqualTo(best).Within(WideGap));
    }

    [Test]
    public void The_bound_of_HiGHS_is_in_the_units_of_the_costs(
        [Values("user_objective_scale", "user_bound_scale")] string option,
        [Values(-3, 3)] int power,
        [Values(0, 1000)] double offset
    )
    {
        var options = new Dictionary<string, int> { [option] = power, ["mip_rel_gap"] = 0 };
        var result = Solve(new("highs", new { options }), new() { Offset = offset });
        Assert.That(result.Bound, Is.EqualTo(BestCost()).Within(1e-4));
    }

    [Test]
    public void A_run_of_HiGHS_that_failed_without_a_point_gives_none([Values] bool isRelaxed)
    {
        // HiGHS refuses to scale the costs to infinity.
        var failing = new PluginChoice("highs", new { options = new { user_objective_scale = 90 } });
        var result = Solve(failing, new() { FromScratch = true }, isRelaxed ? Knapsack.Relaxed() : Knapsack);
        Assert.That(result.Status, Is.EqualTo(SolveStatus.Failed));
        Assert.That(result.Values, Is.Empty);
    }

    [Test]
    public void A_careful_HiGHS_proves_an_ill_conditioned_model_infeasible()
    {
        var model = ModelFile.Read(Repository.Shared("models/solver_bugs/klein1.mps")).Model;
        Assert.That(Solve("highs", new() { Careful = true }, model).Status, Is.EqualTo(SolveStatus.Infeasible));
    }

    [Test]
    public void A_careful_HiGHS_keeps_a_tiny_coefficient_that_comes_later()
    {
        using var scope = new PluginScope(TestRun.BuiltIn, [], NullLogger.Instance);
        var solver = new GuardedSolver(scope.Create(PluginKind.Solver, "highs"));
        using var session = solver.Load(TestRun.Parse("min\n x\nend"));
        session.Solve(new() { Careful = true }, default);
        session.AddRow([0], [1e-10], 1, double.PositiveInfinity);
        Assert.That(session.Solve(new() { Careful = true }, default).Values, Is.EqualTo([1e10]).Within(1e-6).Percent);
    }

    private static double BestCost() => CostOf(Solve(new("highs", new { options = new { mip_rel_gap = 0 } }), new()));

    private static double CostOf(SolveResult result) => result.Values.Zip(Knapsack.Costs, (x, cost) => x * cost).Sum();

    private static SolveResult Solve(PluginChoice solver, SolveRequest request, LinearModel? model = null)
    {
        using var scope = new PluginScope(TestRun.BuiltIn, [], NullLogger.Instance);
        using var session = new GuardedSolver(scope.Create(PluginKind.Solver, solver)).Load(model ?? Knapsack);
        return session.Solve(request, default);
    }

    // With several rows, its relaxation is well below its optimum.
    private static LinearModel MakeKnapsack()
    {
        var random = new Random(1);
        var items = Enumerable.Range(0, 20).Select(j => $"x{j}").ToList();
        var rows = Enumerable.Range(0, 4).Select(_ => $"{Sum('+')} <= 500");
        return TestRun.Parse($"min\n{Sum('-')}\nst\n{string.Join('\n', rows)}\nbin\n{string.Join(' ', items)}\nend");

        string Sum(char sign) => string.Concat(items.Select(item => $" {sign} {random.Next(20, 100)} {item}"));
    }
}
