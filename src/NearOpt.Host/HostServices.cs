using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>The services on which both the command and the library are built.</summary>
public static class HostServices
{
    /// <summary>Adds plugin discovery and an <see cref="Explorer"/>, each unless it is there already.</summary>
    /// <param name="services">Gets them.</param>
    /// <param name="pluginFolders">More folders or DLLs for every run.</param>
    /// <param name="pluginAssemblies">Loaded assemblies that export plugins.</param>
    public static IServiceCollection AddHost(
        this IServiceCollection services,
        IEnumerable<string>? pluginFolders = null,
        IEnumerable<Assembly>? pluginAssemblies = null
    )
    {
        services.TryAddSingleton<IPluginSource>(_ => new PluginDiscovery(pluginFolders ?? [], pluginAssemblies));
        services.TryAddSingleton(provider => new Explorer(
            provider.GetRequiredService<IPluginSource>(),
            provider.GetService<ILogger<Explorer>>()
        ));
        return services;
    }
}
