namespace NearOpt.Core.Tests;

/// <summary>A solver's word on the optimum is checked where that is cheap.</summary>
internal sealed class SecondOpinionTests
{
    private static readonly LinearModel Milp = RandomModels.Expansion(seed: 2, hours: 2, whole: true);

    [TestCase("issue-2585.lp", -175.91)]
    [TestCase("issue-2173.mps", -26770.8075489)]
    public void A_bug_in_presolve_is_not_believed(string file, double optimum) =>
        Assert.That(Regions.OptimumOf(Read(file)).Value, Is.EqualTo(optimum).Within(0.01).Percent);

    [Test]
    public void An_ill_conditioned_model_without_a_solution_is_infeasible() =>
        Assert.That(Solve(Read("klein1.mps"), Regions.Highs).Reason, Is.EqualTo(SolveStatus.Infeasible));

    [Test]
    public void A_false_claim_of_infeasibility_is_overruled([Values] bool whole)
    {
        var solver = new WatchedSolver((_, request, result) => request.Careful ? result : new(SolveStatus.Infeasible));

        Assert.That(Solve(whole ? Milp : Milp.Relaxed(), solver).IsOptimal);
    }

    [TestCase(100, 2)]
    [TestCase(1_000_000, 1)]
    public void Only_a_quick_solve_is_checked_and_within_a_node_limit(long iterations, int solves)
    {
        var solver = new WatchedSolver((_, _, result) => result with { Iterations = iterations });

        Assert.That(Solve(Milp, solver).IsOptimal);
        Assert.That(solver.Solves, Has.Count.EqualTo(solves));
        Assert.That(solver.Solves.Skip(1).Select(solve => solve.Request.NodeLimit), Has.None.Null);
    }

    [Test]
    public void The_relative_gap_counts_the_constant([Values(1, -1)] int sign)
    {
        var sense = sign > 0 ? ObjectiveSense.Minimize : ObjectiveSense.Maximize;
        var nearZero = 1 - Regions.OptimumOf(Milp).Value;
        var model = Milp.With(sense, sign * nearZero, costs: [.. Milp.Costs.Select(cost => sign * cost)]);
        var solver = new PluginChoice("highs", new { options = new { mip_rel_gap = 0.5 } });
        using var experiment = Regions.Experiment(model, new() { Solver = solver });

        var termination = Solve(model, experiment.Solver);

        Assert.That(termination.Bound, Is.EqualTo(sign).Within(0.5));
    }

    private static LinearModel Read(string file) =>
        Formats.ModelFile.Read(Repository.Shared($"models/solver_bugs/{file}")).Model;

    private static Termination Solve(LinearModel model, ISolverBackend solver) =>
        OptimumSolve.Run(model, new ScalingSolver(solver), new(), new()).Termination;
}
