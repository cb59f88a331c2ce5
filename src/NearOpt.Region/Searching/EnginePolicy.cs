using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Region;

/// <summary>Chooses the engines that a region's workers ask, and their order, from the key <c>resolve</c>.</summary>
internal sealed class EnginePolicy
{
    private readonly SearchSetup setup;
    private readonly ResolveMode mode;
    private readonly CutServices services;
    private readonly Lazy<CutPlan?> cuts;

    public EnginePolicy(SearchSetup setup, CutServices services, ILogger log)
    {
        this.setup = setup;
        this.services = services;
        mode = setup.Shape.Settings.Resolve;
        cuts = new(() => PlanCuts(log));
        if (mode == ResolveMode.Cuts && setup.Bridged is not null)
            WarnOfNoCuts(log, "the model is more than linear");
    }

    /// <summary>One worker's engines. The last answers every goal.</summary>
    public IEnumerable<ISearchEngine> CreateEngines()
    {
        if (setup.Bridged is null)
            return LinearEngines();
        var bridged = BridgedEngine.SetupFor(setup);
        var engines = new EnginePolicy(bridged, services, NullLogger.Instance).LinearEngines();
        return engines.Select(engine => new BridgedEngine(engine, setup, bridged));
    }

    /// <summary>Keeps what an answer teaches, for the engines of later workers and runs.</summary>
    public void Remember(Answer answer)
    {
        if (!answer.Lessons.IsEmpty && cuts.Value is { } plan)
            services.Planes.Add(plan.Parts, Evaluations.In(answer));
    }

    private static void WarnOfNoCuts(ILogger log, string obstacle) =>
        log.Warn($"\"resolve\": \"cuts\" does not apply, because {obstacle}. Each search solves the whole model.");

    private IEnumerable<ISearchEngine> LinearEngines()
    {
        if (setup.Shape.Model.HasIntegers)
            yield return new DiveEngine(setup);
        if (cuts.Value is { } plan)
            yield return new CutEngine(plan, services, mode == ResolveMode.Auto ? new(setup.WholeSolveWork) : null);
        yield return new WholeModelEngine(setup, Algorithm());
    }

    private CutPlan? PlanCuts(ILogger log)
    {
        var model = setup.Shape.Model;
        if (mode != ResolveMode.Cuts && !(mode == ResolveMode.Auto && CutRules.IsWorthALook(setup)))
            return null;

        var design = CutRules.DesignOf(model, setup.Shape.Axes, services.Roles);
        var obstacle = CutRules.Obstacle(model, design, setup.Solver);
        if (mode == ResolveMode.Auto)
            return obstacle is null && CutRules.IsPromising(model, design) ? IfPromising(new(setup, design)) : null;
        if (obstacle is null)
            return new(setup, design);
        WarnOfNoCuts(log, obstacle);
        return null;
    }

    private CutPlan? IfPromising(CutPlan plan) =>
        CutRules.IsEasier(plan.Parts, setup.Shape.Model) && CutRules.IsWorkable(plan.Anchor.Design) ? plan : null;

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
