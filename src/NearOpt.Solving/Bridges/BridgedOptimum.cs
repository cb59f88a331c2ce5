namespace NearOpt.Solving;

/// <summary>
/// Finds the optimum of a model that is more than linear. There is no budget yet to derive big-Ms from, so where the
/// bounds and rows give none, or only large ones, the cost of some first solution stands in for it.
/// </summary>
internal sealed class BridgedOptimum(LinearModel model, ISolverBackend solver, Limits limits)
{
    // A first solution need not be good.
    private const int MostTrialNodes = 100;

    // Each confines the search for a first solution, and has no part in the optimum's own solve.
    private static readonly double[] TrialCaps = [DerivedBigMs.Moderate, 1e7, 1e10];

    private Fineness fineness = Fineness.ForOptimum;
    private bool hasReachedLimit;

    /// <inheritdoc cref="OptimumSolve.Run"/>
    public VerifiedResult Find(SolveRequest first)
    {
        var rough = Solve(first);
        if (!rough.Termination.IsOptimal || !IsCoarseAt(rough.Values))
            return rough;
        fineness = fineness with { Centre = rough.Values };
        var fine = Solve(first);
        return fine.Termination.IsOptimal ? fine : rough;
    }

    // Where large terms cancel, as in least squares, a tiny share of the squares is much of the objective.
    private bool IsCoarseAt(ImmutableArray<double> values)
    {
        var squares = SumOfSquares.Of(model).Sum(part => part.Weight * Math.Pow(part.ArgumentAt(values.AsSpan()), 2));
        var value = new Objective(model).ValueOf(values.AsSpan());
        return fineness.Overstatement * squares > Tolerances.Strict * Math.Abs(value);
    }

    private VerifiedResult Solve(SolveRequest first)
    {
        if (Bridge() is not { } bridged)
            return new(Termination.StoppedBy(SolveLimit.Time));
        using var finder = new OptimumFinder(bridged.Linear, bridged.Over(solver), limits);
        var lifted = finder.Find(first);
        if (lifted.Values.IsEmpty)
            return lifted;
        var values = bridged.Strip(lifted.Values);
        if (Verifier.FaultOf(model, values.AsSpan()) is { } fault)
            return new(Termination.Failure(fault));
        var value = new Objective(model).ValueOf(values.AsSpan());
        var overstated = new Objective(bridged.Linear).ValueOf(lifted.Values.AsSpan()) - value;
        return new(lifted.Termination with { Bound = lifted.Termination.Bound - overstated }) { Values = values };
    }

    // Null if time runs out first.
    private BridgedModel? Bridge()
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
        return cutoff is null && hasReachedLimit ? null : Derived(cutoff);
    }

    private BridgedModel Derived(double? cutoff) =>
        new(model, fineness, smooth => new DerivedBigMs(model, smooth, cutoff, solver, limits));

    private (BridgedModel Model, bool HasCapped) Trial(double cap)
    {
        TrialBigMs? bigMs = null;
        var trial = new BridgedModel(model, fineness, smooth => bigMs = new(smooth.Linear, cap));
        return (trial, bigMs is { HasCapped: true });
    }

    // The objective of any solution; null if none is found.
    private double? FindCutoff(long? mostNodes)
    {
        var half = limits.ShareOfTime(0.5);
        hasReachedLimit = false;
        foreach (var (trial, hasCapped) in TrialCaps.Select(Trial))
        {
            if (SomeSolution(trial, new() { NodeLimit = mostNodes }, half) is { IsEmpty: false } found)
                return new Objective(model).ValueOf(found.AsSpan(0, model.VariableCount));
            if (!hasCapped)
                break;
        }
        return null;
    }

    private ImmutableArray<double> SomeSolution(BridgedModel trial, SolveRequest request, Limits half)
    {
        var form = trial.Linear.With(costs: new Objective(trial.Linear).SolverCosts);
        var trialSolver = trial.Over(solver);
        var solve = new VerifiedSolve(
            form,
            values => Verifier.FaultOf(model, values.AsSpan(0, model.VariableCount)),
            trialSolver
        );
        using var session = trialSolver.Load(form);
        var result = solve.Run(session, request, half);
        hasReachedLimit |= result.Termination.Reason == SolveStatus.LimitReached;
        return result.Values;
    }
}
