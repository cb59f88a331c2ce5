namespace NearOpt.Region;

/// <summary>
/// Finds the optimum of a model that is more than linear. There is no budget yet to derive big-Ms from, so where the
/// bounds and rows give none, or only large ones, the cost of some first solution stands in for it.
/// </summary>
internal sealed class BridgedOptimum(
    LinearModel model,
    ISolverBackend solver,
    RegionSettings settings,
    CancellationToken cancellation
)
{
    // A first solution need not be good.
    private const int MostTrialNodes = 100;

    // Each confines the search for a first solution, and has no part in the optimum's own solve.
    private static readonly double[] TrialCaps = [DerivedBigMs.Moderate, 1e7, 1e10];

    /// <inheritdoc cref="OptimumFinder.Find"/>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    public Optimum Find()
    {
        var bridged = Bridge();
        var lifted = OptimumFinder.Find(bridged.Linear, bridged.Over(solver), settings, cancellation);
        var values = bridged.Strip(lifted.Values);
        if (Verifier.FaultOf(model, values.AsSpan()) is { } fault)
        {
            throw HostSide.PluginFault(
                $"The solver gave no verified optimum: {fault}. Try another solver, or give the model tighter bounds."
            );
        }
        var value = new Objective(model).ValueOf(values.AsSpan());
        return new(values, value) { Bound = lifted.Bound + (value - lifted.Value) };
    }

    private BridgedModel Bridge()
    {
        double? cutoff = null;
        foreach (var cap in TrialCaps)
        {
            TrialBigMs? bigMs = null;
            var trial = new BridgedModel(model, Fineness.ForOptimum, smooth => bigMs = new(smooth.Linear, cap));
            var isExact = bigMs is not { HasCapped: true };
            if (isExact && cap == DerivedBigMs.Moderate)
                return trial;
            cutoff = CostOfSomeSolution(trial);
            if (cutoff is not null || isExact)
                break;
        }
        return new(model, Fineness.ForOptimum, smooth => new DerivedBigMs(model, smooth, cutoff, solver, cancellation));
    }

    private double? CostOfSomeSolution(BridgedModel trial)
    {
        var form = trial.Linear.With(costs: new Objective(trial.Linear).SolverCosts);
        var trialSolver = trial.Over(solver);
        var checker = new PointChecker(
            form,
            values => Verifier.FaultOf(model, values.AsSpan(0, model.VariableCount)),
            trialSolver
        );
        var request = new SolveRequest { TimeLimit = settings.TimeLimit / 2, NodeLimit = MostTrialNodes };
        using var session = trialSolver.Load(form);
        return checker.Accept(checker.Solve(session, request, cancellation), request, out _, cancellation) is { } found
            ? new Objective(model).ValueOf(found.AsSpan(0, model.VariableCount))
            : null;
    }
}
