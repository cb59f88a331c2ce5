using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace NearOpt;

/// <summary>Registers NearOpt with dependency injection.</summary>
public static class NearOptServices
{
    /// <summary>
    /// Adds one shared <see cref="Explorer"/>, which logs through the application's logging if there is any. A second
    /// call changes nothing.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="pluginFolders">More folders or DLLs. Their code runs with the application's rights.</param>
    /// <param name="pluginAssemblies">Loaded assemblies that export plugins, such as the application's own.</param>
    public static IServiceCollection AddNearOpt(
        this IServiceCollection services,
        IEnumerable<string>? pluginFolders = null,
        IEnumerable<Assembly>? pluginAssemblies = null
    ) => services.AddHost(pluginFolders, pluginAssemblies);
}
