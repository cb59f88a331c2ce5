using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>A plugin made for one run.</summary>
/// <param name="Descriptor">Where it came from.</param>
/// <param name="Instance">The plugin itself, unguarded.</param>
/// <param name="Resolved">Its name and options, with every default filled in.</param>
public sealed record LivePlugin(PluginDescriptor Descriptor, object Instance, JsonObject Resolved);

/// <summary>Makes the plugins of one run, guards them, and disposes them with the run.</summary>
public sealed class PluginScope(PluginCatalog catalog, ImmutableArray<string> axisNames, ILogger logger) : IDisposable
{
    private readonly List<(PluginDescriptor Plugin, IDisposable? Container)> made = [];

    public IEnumerable<PluginDescriptor> Used => made.Select(entry => entry.Plugin).Distinct();

    /// <summary>The axes that every metric leaves out. They are known only after the metrics are made.</summary>
    public ImmutableArray<int> OpenAxes { get; set; } = [];

    public LivePlugin Create(PluginKind kind, PluginChoice choice, string? path = null) =>
        Create(catalog.Find(kind, choice.Name), choice, path);

    public LivePlugin Create(PluginDescriptor descriptor, PluginChoice choice, string? path = null)
    {
        var name = descriptor.Aliases.FirstOrDefault(alias =>
            alias.Equals(choice.Name, StringComparison.OrdinalIgnoreCase)
        ) ?? descriptor.Name;
        try
        {
            var (options, resolved) = OptionsBinder.Bind(
                descriptor.OptionsType,
                choice.ToOptions(),
                path ?? $"{descriptor.Kind.Key()} '{name}'",
                CreateMetric
            );
            var context = new PluginContext
            {
                Name = name,
                AxisNames = axisNames,
                Logger = logger,
            }.WithMetrics(metric => CreateMetric(metric).Metric);
            var (instance, container) = descriptor.Compose(options, context);
            made.Add((descriptor, container));
            resolved.Remove("name");
            resolved.Insert(0, "name", name);
            return new(descriptor, instance, resolved);
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
        {
            throw descriptor.Blame("could not start", error);
        }
    }

    public (IDistanceMetric Metric, JsonObject Resolved) CreateMetric(PluginChoice choice, string? path = null)
    {
        var plugin = Create(PluginKind.Metric, choice, path);
        return (new GuardedMetric(plugin, this), plugin.Resolved);
    }

    /// <summary>A plugin that fails here only gets a warning: an exception would hide the run's own outcome.</summary>
    public void Dispose()
    {
        foreach (var (plugin, container) in made)
        {
            try
            {
                container?.Dispose();
            }
            catch (Exception error)
            {
                logger.LogWarning("{Message}", plugin.Blame("failed while it was disposed", error).Message);
            }
        }
    }
}
