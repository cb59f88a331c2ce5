using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>A plugin made for one run.</summary>
/// <param name="Descriptor">Where it came from.</param>
/// <param name="Instance">The plugin itself, unguarded.</param>
/// <param name="Resolved">Its name and options, with every default filled in.</param>
public sealed record LivePlugin(PluginDescriptor Descriptor, object Instance, JsonObject Resolved)
{
    internal IDisposable? Lifetime { get; init; }
}

/// <summary>Makes the value of an option that names a metric, and gives its name and options as resolved.</summary>
public delegate (IDistanceMetric Metric, JsonObject Resolved) MetricFactory(PluginChoice choice, string path);
