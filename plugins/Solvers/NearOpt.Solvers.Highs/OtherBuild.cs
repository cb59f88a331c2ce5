using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace NearOpt.Solvers.Highs;

/// <summary>
/// A build of HiGHS that the user names. The runtime binds an assembly's imports once, so each build gets its own copy
/// of this assembly, and one process can use several.
/// </summary>
internal sealed class OtherBuild : AssemblyLoadContext
{
    private static readonly Assembly Plugin = typeof(OtherBuild).Assembly;
    private static readonly ConcurrentDictionary<string, OtherBuild> Opened = [];

    private readonly nint library;
    private readonly Type backend;

    private OtherBuild(string path)
        : base(path)
    {
        library = HighsLibrary.Load(path);
        backend = LoadFromAssemblyPath(Plugin.Location).GetType(typeof(BoundBackend).FullName!, throwOnError: true)!;
    }

    /// <exception cref="InputException">The file is no build of HiGHS that can be used.</exception>
    public static OtherBuild Open(string path) => Opened.GetOrAdd(Path.GetFullPath(path), full => new(full));

    public ISolverBackend CreateBackend(IReadOnlyDictionary<string, string> options) =>
        (ISolverBackend)backend.GetConstructors()[0].Invoke(BindingFlags.DoNotWrapExceptions, null, [options], null);

    protected override Assembly Load(AssemblyName assemblyName) =>
        GetLoadContext(Plugin)!.LoadFromAssemblyName(assemblyName);

    protected override nint LoadUnmanagedDll(string unmanagedDllName) => library;
}
