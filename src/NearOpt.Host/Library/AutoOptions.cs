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

    /// <summary>All of them, with the axes that a naming has led to.</summary>
    public static ExploreOptions For(AutoAxes axes, PluginChoice naming) =>
        ForAnyModel with
        {
            Explore = axes.Selections,
            Lean = axes.AreCapacities,
            Naming = naming,
        };

    /// <summary>The axes of a model, as a naming of the catalog reads it.</summary>
    public static AutoAxes AxesOf(LinearModel model, PluginChoice naming, PluginCatalog catalog, ILogger log)
    {
        // An application may keep its plugins where only its own explorer looks.
        if (naming.Name == PluginDefaults.Naming && catalog.Plugins.All(plugin => plugin.Kind != PluginKind.Naming))
            return AutoAxes.Choose(model, new StemNaming());
        using var plugins = new PluginScope(catalog, axisNames: [], log);
        return AutoAxes.Choose(model, new GuardedNaming(plugins.Create(PluginKind.Naming, naming)));
    }

    /// <summary>Knows no words, so the rows alone show the design, and each family of it is one axis.</summary>
    private sealed class StemNaming : INaming
    {
        public NameRoles RolesOf(string stem) => NameRoles.None;

        public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
            [.. capacities.Select(capacity => new CapacityLabel(capacity.Stem))];
    }
}
