using System.Collections.Concurrent;
using System.Reflection;

namespace NearOpt.Infrastructure;

/// <summary>Where runs get their plugins.</summary>
public interface IPluginSource
{
    /// <summary>The plugins that every run has, and those in the folders or DLLs that one run adds.</summary>
    /// <exception cref="InputException">A path does not exist.</exception>
    PluginCatalog CatalogWith(IReadOnlyList<string> paths);
}

/// <summary>Scans each set of places once.</summary>
internal sealed class PluginDiscovery(IEnumerable<string> folders, IEnumerable<Assembly>? assemblies) : IPluginSource
{
    private readonly ConcurrentDictionary<string, PluginCatalog> catalogs = new();

    public PluginCatalog CatalogWith(IReadOnlyList<string> paths) =>
        catalogs.GetOrAdd(string.Join('\n', paths), _ => PluginCatalog.Discover(folders.Concat(paths), assemblies));
}
