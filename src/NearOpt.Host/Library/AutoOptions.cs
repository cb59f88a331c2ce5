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
    public static ExploreOptions For(AutoAxes axes, PluginChoice naming, LinearModel model)
    {
        var options = ForAnyModel with { Explore = axes.Selections, Lean = axes.AreCapacities, Naming = naming };
        return options with { Track = Tracked(axes, options, model, withParts: true, onlyLimited: false) };
    }

    /// <summary>
    /// What the options track, then the totals and the variants of the axes whose names are still free.
    /// </summary>
    /// <param name="axes">The model's.</param>
    /// <param name="options">With their axes, which may be others.</param>
    /// <param name="model">As read.</param>
    /// <param name="withParts">Whether the variants belong to the options' axes.</param>
    /// <param name="onlyLimited">Adds only what a limit names. An axis's former name is never added otherwise.</param>
    public static IReadOnlyList<AxisSelection> Tracked(
        AutoAxes axes,
        ExploreOptions options,
        LinearModel model,
        bool withParts,
        bool onlyLimited
    )
    {
        var taken = AxisResolver.Resolve(model, [.. options.Explore, .. options.Track], new()).Names;
        var offered = axes.Totals()
            .Select(total => (total.Name, total.Selection, IsAlias: false))
            .Concat(withParts ? axes.Parts() : []);
        var added = offered
            .DistinctBy(entry => entry.Name)
            .Where(entry => !taken.Contains(entry.Name))
            .Where(entry => !(onlyLimited || entry.IsAlias) || options.Limits.Any(limit => limit.Axis == entry.Name));
        return [.. options.Track, .. added.Select(entry => entry.Selection)];
    }

    /// <summary>The axes of a model, as a naming of the catalog reads it.</summary>
    public static AutoAxes AxesOf(
        LinearModel model,
        PluginChoice naming,
        PluginCatalog catalog,
        ILogger log,
        AxisGrouping? grouping = null
    )
    {
        // An application may keep its plugins where only its own explorer looks.
        if (naming.Name == PluginDefaults.Naming && catalog.Plugins.All(plugin => plugin.Kind != PluginKind.Naming))
            return AutoAxes.Choose(model, new StemNaming(), grouping);
        using var plugins = new PluginScope(catalog, axisNames: [], log);
        return AutoAxes.Choose(model, new GuardedNaming(plugins.Create(PluginKind.Naming, naming)), grouping);
    }

    /// <summary>Knows no words, so the rows alone show the design, and each family of it is one axis.</summary>
    private sealed class StemNaming : INaming
    {
        public NameRoles RolesOf(string stem) => NameRoles.None;

        public IReadOnlyList<CapacityLabel> Label(IReadOnlyList<NamedCapacity> capacities) =>
            [.. capacities.Select(capacity => new CapacityLabel(capacity.Stem))];
    }
}
