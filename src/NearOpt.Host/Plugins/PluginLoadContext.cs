using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace NearOpt.Host;

/// <summary>Gives one plugin DLL its own dependencies, apart from the contracts, which must be the host's.</summary>
internal sealed class PluginLoadContext : AssemblyLoadContext
{
    private static readonly ConcurrentDictionary<(string Path, DateTime Written), Lazy<Assembly>> Loaded = [];

    // A private copy of any of these would make the plugin's exports vanish.
    private static readonly Dictionary<string, Assembly> Shared = new[]
    {
        typeof(PluginAttribute),
        typeof(System.Composition.ExportAttribute),
        typeof(Microsoft.Extensions.Logging.ILogger),
        typeof(Microsoft.Extensions.DependencyInjection.IServiceCollection),
    }.ToDictionary(type => type.Assembly.GetName().Name!, type => type.Assembly);

    private readonly AssemblyDependencyResolver resolver;
    private readonly string folder;

    private PluginLoadContext(string path)
        : base(Path.GetFileName(path)) => (resolver, folder) = (new(path), Path.GetDirectoryName(path)!);

    /// <summary>
    /// Each file is loaded once per process, since neither assemblies nor native libraries are unloaded.
    /// </summary>
    public static Assembly Open(string path) =>
        Loaded
            .GetOrAdd((path, File.GetLastWriteTimeUtc(path)), key =>
                new(() => new PluginLoadContext(key.Path).LoadFromAssemblyPath(key.Path))
            )
            .Value;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (Shared.TryGetValue(assemblyName.Name!, out var shared))
            return shared;
        var path = resolver.ResolveAssemblyToPath(assemblyName) ?? Path.Combine(folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }

    // A process holds one copy of a native library, so unless the plugin's deps.json names its own, the application's
    // comes first, then the one that plugins share.
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        var system =
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : "linux";
        var native = Path.Combine(
            "runtimes",
            $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}",
            "native"
        );
        var suffix = system switch
        {
            "win" => ".dll",
            "osx" => ".dylib",
            _ => ".so",
        };
        string[] folders =
        [
            Path.Combine(AppContext.BaseDirectory, native),
            AppContext.BaseDirectory,
            Path.Combine(PluginCatalog.ApplicationFolder, native),
            Path.Combine(folder, "..", native),
            Path.Combine(folder, native),
            folder,
        ];
        string[] names = [unmanagedDllName, unmanagedDllName + suffix, "lib" + unmanagedDllName + suffix];
        var path = resolver.ResolveUnmanagedDllToPath(unmanagedDllName)
            ?? folders.SelectMany(_ => names, Path.Combine).Select(Path.GetFullPath).FirstOrDefault(File.Exists);
        return path is null ? 0 : LoadUnmanagedDllFromPath(path);
    }
}
