namespace NearOpt.Infrastructure;

/// <summary>Solves a model for its own objective, by the quickest means that suits it.</summary>
public static class OptimumSearch
{
    /// <summary>A verified optimum.</summary>
    /// <exception cref="NoOptimumException">The model is infeasible or unbounded.</exception>
    /// <exception cref="PluginException">The solver gave no point that verifies.</exception>
    public static Optimum Find(LinearModel model, AxisSet axes, RegionSettings settings, RegionContext context)
    {
        if (!model.IsLinear)
            return new BridgedOptimum(model, context.Solver, settings, context.Cancellation).Find();
        var byCuts = settings.Resolve is ResolveMode.Auto or ResolveMode.Cuts
            ? OptimumByCuts.TryFind(model, axes, settings.TimeLimit, context.ForCuts())
            : null;
        return byCuts ?? OptimumFinder.Find(model, context.Solver, settings, context.Cancellation);
    }
}
