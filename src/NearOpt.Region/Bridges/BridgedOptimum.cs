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

    private bool hasReachedLimit;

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
        var first = Trial(DerivedBigMs.Moderate);
        if (!first.HasCapped)
            return first.Model;
        var cutoff = FindCutoff(MostTrialNodes);
        try
        {
            return Derived(cutoff);
        }
        catch (InputException) when (cutoff is null && hasReachedLimit)
        {
            // The missing bound may follow from a cutoff, which is therefore worth a longer search.
            cutoff = FindCutoff(mostNodes: null);
        }
        return cutoff is null && hasReachedLimit ? throw OptimumFinder.OutOfTime() : Derived(cutoff);
    }

    private BridgedModel Derived(double? cutoff) =>
        new(model, Fineness.ForOptimum, smooth => new DerivedBigMs(model, smooth, cutoff, solver, cancellation));

    private (BridgedModel Model, bool HasCapped) Trial(double cap)
    {
        TrialBigMs? bigMs = null;
        var trial = new BridgedModel(model, Fineness.ForOptimum, smooth => bigMs = new(smooth.Linear, cap));
        return (trial, bigMs is { HasCapped: true });
    }

    // The objective of any solution; null if none is found.
    private double? FindCutoff(long? mostNodes)
    {
        var deadline = new Deadline(settings.TimeLimit / 2);
        hasReachedLimit = false;
        foreach (var (trial, hasCapped) in TrialCaps.Select(Trial))
        {
            if (SomeSolution(trial, new() { TimeLimit = deadline.Left, NodeLimit = mostNodes }) is { } found)
                return new Objective(model).ValueOf(found.AsSpan(0, model.VariableCount));
            if (!hasCapped)
                break;
        }
        return null;
    }

    private double[]? SomeSolution(BridgedModel trial, SolveRequest request)
    {
        var form = trial.Linear.With(costs: new Objective(trial.Linear).SolverCosts);
        var trialSolver = trial.Over(solver);
        var checker = new PointChecker(
            form,
            values => Verifier.FaultOf(model, values.AsSpan(0, model.VariableCount)),
            trialSolver
        );
        using var session = trialSolver.Load(form);
        var result = checker.Solve(session, request, cancellation);
        hasReachedLimit |= result.Status == SolveStatus.LimitReached;
        return checker.Accept(result, request, out _, cancellation);
    }
}
