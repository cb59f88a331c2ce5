namespace NearOpt.Region;

/// <summary>Has the solver find the optimum of the whole model.</summary>
/// <param name="model">As written.</param>
/// <param name="solver">The run's.</param>
/// <param name="first">How it is to begin.</param>
internal sealed class OptimumEngine(LinearModel model, ISolverBackend solver, SolveRequest first) : IEngine
{
    public string Name => WholeModelEngine.OwnName;

    public Answer Solve(Query query, Limits limits)
    {
        var result = OptimumSolve.Run(model, solver, first, limits);
        var isCounted = model.IsLinear && solver.Capabilities.HasFlag(SolverCapabilities.Iterations);
        var isSlow = result.Termination.Limit == SolveLimit.Work && first.IterationLimit is not null;
        return new(isSlow ? result.Termination with { Detail = "the simplex took too long" } : result.Termination)
        {
            Values = result.Values,
            Basis = result.Raw.Basis,
            Iterations = isCounted && result.Raw.BarrierIterations == 0 ? result.Raw.Iterations : null,
        };
    }

    public void Dispose() { }
}
