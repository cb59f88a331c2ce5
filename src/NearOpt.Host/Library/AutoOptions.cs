using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>The options that give a planner plans worth reading.</summary>
public static class AutoOptions
{
    /// <summary>All but the axes. Plans that differ by less than 5% of any range look alike in a chart.</summary>
    public static ExploreOptions ForAnyModel { get; } =
        new()
        {
            Lean = true,
            ScaleByRange = true,
            Distinct = 0.05,
            Method = PluginDefaults.AutoMethod,
        };

    /// <summary>The axes of a model, as a naming of the catalog reads it.</summary>
    public static AutoAxes AxesOf(LinearModel model, PluginChoice naming, PluginCatalog catalog, ILogger log)
    {
        using var plugins = new PluginScope(catalog, axisNames: [], log);
        return AutoAxes.Choose(model, new GuardedNaming(plugins.Create(PluginKind.Naming, naming)));
    }
}
