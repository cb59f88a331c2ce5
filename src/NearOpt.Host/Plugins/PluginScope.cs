using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>Makes the plugins of one run, and disposes them with the run.</summary>
public sealed class PluginScope(PluginCatalog catalog, ImmutableArray<string> axisNames, ILogger logger) : IDisposable
{
    private readonly List<LivePlugin> made = [];

    /// <summary>Every plugin made so far, those that other plugins asked for included.</summary>
    public IEnumerable<PluginDescriptor> Used => made.Select(plugin => plugin.Descriptor).Distinct();

    /// <summary>The axes that every metric leaves out. They are known only after the metrics are made.</summary>
    internal ImmutableArray<int> OpenAxes { get; set; } = [];

    /// <summary>Makes the plugin of that name. Messages place its options at <paramref name="path"/>.</summary>
    public LivePlugin Create(PluginKind kind, PluginChoice choice, string? path = null) =>
        Create(catalog.Find(kind, choice.Name), choice, path);

    /// <inheritdoc cref="PluginDescriptor.Create"/>
    public LivePlugin Create(PluginDescriptor descriptor, PluginChoice choice, string? path = null)
    {
        var name = descriptor.Aliases.FirstOrDefault(IsChosen, descriptor.Name);
        var context = new PluginContext
        {
            Name = name,
            AxisNames = axisNames,
            Logger = logger,
        }.WithMetrics(metric => CreateMetric(metric).Metric);
        path ??= $"{descriptor.Kind.Key()} '{name}'";
        var plugin = descriptor.Create(context, choice.ToOptions(), path, CreateMetric);
        made.Add(plugin);
        return plugin;

        bool IsChosen(string alias) => alias.Equals(choice.Name, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Makes a guarded metric, for a plugin that asks for one.</summary>
    public (IDistanceMetric Metric, JsonObject Resolved) CreateMetric(PluginChoice choice, string? path = null)
    {
        var plugin = Create(PluginKind.Metric, choice, path);
        return (new GuardedMetric(plugin, this), plugin.Resolved);
    }

    /// <summary>A plugin that fails here only gets a warning: an exception would hide the run's own outcome.</summary>
    public void Dispose()
    {
        foreach (var plugin in made)
        {
            try
            {
                plugin.Lifetime?.Dispose();
            }
            catch (Exception error)
            {
                logger.Warn(plugin.Descriptor.Blame("failed while it was disposed", error).Message);
            }
        }
    }
}
