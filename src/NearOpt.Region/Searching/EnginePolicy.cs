using Microsoft.Extensions.Logging;

namespace NearOpt.Region;

/// <summary>Chooses the engines that a region's workers ask, and their order, from the key <c>resolve</c>.</summary>
internal sealed class EnginePolicy
{
    private readonly SearchSetup setup;
    private readonly ResolveMode mode;
    private readonly Lazy<CutPlan>? cuts;

    public EnginePolicy(SearchSetup setup, ILogger log)
    {
        this.setup = setup;
        mode = setup.Shape.Settings.Resolve;
        if (mode is not (ResolveMode.Auto or ResolveMode.Cuts))
            return;

        var design = Decomposition.DesignOf(setup.Shape.Constrained, setup.Shape.Axes);
        var obstacle = CutPlan.Obstacle(setup.Shape.Constrained, design, setup.Solver);
        if (obstacle is null && (mode == ResolveMode.Cuts || CutPlan.IsPromising(setup, design)))
            cuts = new(() => new(setup, design));
        else if (mode == ResolveMode.Cuts)
            log.Warn($"\"resolve\": \"cuts\" does not apply, because {obstacle}. Each search solves the whole model.");
    }

    /// <summary>One worker's engines. The last answers every goal.</summary>
    public IEnumerable<ISearchEngine> CreateEngines()
    {
        if (setup.Shape.Model.HasIntegers)
            yield return new DiveEngine(setup);
        if (cuts is not null)
            yield return new CutEngine(setup, cuts.Value, isOnTrial: mode == ResolveMode.Auto);
        yield return new WholeModelEngine(setup, Algorithm());
    }

    private IAlgorithmChoice Algorithm() =>
        mode switch
        {
            _ when setup.Shape.Model.HasIntegers => new FixedAlgorithm(LpAlgorithm.Automatic),
            ResolveMode.Cold => new FixedAlgorithm(LpAlgorithm.DualSimplex, fromScratch: true),
            ResolveMode.Barrier => new FixedAlgorithm(LpAlgorithm.Barrier, fromScratch: true),
            ResolveMode.Dual => new FixedAlgorithm(LpAlgorithm.DualSimplex),
            ResolveMode.Primal => new FixedAlgorithm(LpAlgorithm.PrimalSimplex),
            _ when setup.Solver.Capabilities.HasFlag(SolverCapabilities.Iterations) => new LearntAlgorithm(setup),
            _ => new FixedAlgorithm(LpAlgorithm.Automatic),
        };
}
