using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace NearOpt.Host;

/// <summary>Gives one plugin DLL its own dependencies, apart from the contracts, which must be the host's.</summary>
internal sealed class PluginLoadContext(string dll) : AssemblyLoadContext(Path.GetFileName(dll))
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

    private readonly AssemblyDependencyResolver resolver = new(dll);
    private readonly string folder = Path.GetDirectoryName(dll)!;

    /// <summary>Loads each file once per process, since neither assemblies nor native libraries are unloaded.</summary>
    public static Assembly Open(string path)
    {
        var load = new Lazy<Assembly>(() => new PluginLoadContext(path).LoadFromAssemblyPath(path));
        return Loaded.GetOrAdd((path, File.GetLastWriteTimeUtc(path)), load).Value;
    }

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
        var (system, suffix) = Platform();
        var architecture = RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
        var native = Path.Combine("runtimes", $"{system}-{architecture}", "native");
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
        var candidates = folders.SelectMany(_ => names, Path.Combine).Select(Path.GetFullPath);
        var path = resolver.ResolveUnmanagedDllToPath(unmanagedDllName) ?? candidates.FirstOrDefault(File.Exists);
        return path is null ? 0 : LoadUnmanagedDllFromPath(path);
    }

    private static (string System, string LibrarySuffix) Platform()
    {
        if (OperatingSystem.IsWindows())
            return ("win", ".dll");
        return OperatingSystem.IsMacOS() ? ("osx", ".dylib") : ("linux", ".so");
    }
}
