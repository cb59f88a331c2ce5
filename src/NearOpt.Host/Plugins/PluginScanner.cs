using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;

namespace NearOpt.Host;

/// <summary>
/// Hands the classes of plugin DLLs to MEF one by one. MEF's own scan of an assembly loads no files and stops at the
/// first fault, whereas here a fault in one file or class is noted, and spoils no other.
/// </summary>
internal sealed class PluginScanner
{
    private static readonly AssemblyName Contracts = typeof(PluginAttribute).Assembly.GetName();
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private static readonly Type[] ContractTypes =
    [
        typeof(ISolverBackend),
        typeof(IWeightStrategy),
        typeof(IMethod),
        typeof(IMetaheuristic),
        typeof(IDistanceMetric),
        typeof(IFitnessRule),
        typeof(INaming),
    ];

    private readonly HashSet<Guid> seenModules = [];

    public List<PluginDescriptor> Found { get; } = [];

    public List<BrokenPlugin> Broken { get; } = [];

    /// <summary>Takes a DLL, or a folder's DLLs and those of the folders directly inside it.</summary>
    public void Scan(string path)
    {
        if (!Path.Exists(path))
            throw new InputException($"The plugin folder {path} does not exist. Create it, or correct the path.");
        var isFile = File.Exists(path);
        foreach (var file in isFile ? [path] : DllsIn(path))
            ScanFile(file, mayBeNative: false);
        if (isFile)
            return;
        foreach (var folder in Directory.GetDirectories(path, "*", AnyCase).Order(StringComparer.Ordinal))
        {
            // A plugin's own folder may hold native DLLs beside the one that bears its name.
            var files = DllsIn(folder);
            var name = Path.GetFileName(folder);
            foreach (var file in files)
                ScanFile(file, mayBeNative: files.Length > 1 && Path.GetFileNameWithoutExtension(file) != name);
        }
    }

    /// <summary>Takes the exports of an assembly that is loaded already.</summary>
    public void Scan(Assembly assembly)
    {
        if (seenModules.Add(assembly.ManifestModule.ModuleVersionId))
            AddExports(assembly);
    }

    private static string[] DllsIn(string folder) =>
        [.. Directory.GetFiles(folder, "*.dll", AnyCase).Order(StringComparer.Ordinal)];

    private static bool ImplementsContract(Type type) =>
        type is { IsAbstract: false, IsPublic: true } && ContractTypes.Any(type.IsAssignableTo);

    private void ScanFile(string path, bool mayBeNative)
    {
        try
        {
            if (IsNewPlugin(path))
                AddExports(PluginLoadContext.Open(path));
        }
        catch (BadImageFormatException)
        {
            if (!mayBeNative)
                Broken.Add(new(path, "It is not a .NET assembly. Build it again, or remove it."));
        }
        catch (Exception error)
        {
            Broken.Add(new(path, PluginDescriptor.Explain(error)));
        }
    }

    // Reads metadata only, so that a plugin's dependencies are not loaded as plugins.
    private bool IsNewPlugin(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.HasMetadata ? image.GetMetadataReader() : throw new BadImageFormatException();
        var neededVersion = metadata
            .AssemblyReferences.Select(metadata.GetAssemblyReference)
            .Where(reference => metadata.StringComparer.Equals(reference.Name, Contracts.Name!))
            .Select(reference => reference.Version)
            .FirstOrDefault();
        if (neededVersion is null)
            return false;
        if (neededVersion > Contracts.Version)
            throw HostSide.PluginFault(
                $"It was built for newer contracts ({Contracts.Name} {neededVersion.ToString(3)}) than this NearOpt "
                    + $"has ({Contracts.Version!.ToString(3)}). "
                    + "Update NearOpt, or build the plugin against this version."
            );
        return seenModules.Add(metadata.GetGuid(metadata.GetModuleDefinition().Mvid));
    }

    private void AddExports(Assembly assembly)
    {
        var entriesBefore = Found.Count + Broken.Count;
        var types = LoadableTypes(assembly);
        types.ForEach(AddExport);
        if (Found.Count + Broken.Count == entriesBefore && types.Find(ImplementsContract) is { } unmarked)
        {
            var fault = $"{unmarked.Name} implements a contract but has no export attribute";
            Broken.Add(new(assembly.Location, $"{fault}, such as [WeightStrategy(name, description)]."));
        }
    }

    private List<Type> LoadableTypes(Assembly assembly)
    {
        try
        {
            return [.. assembly.GetTypes()];
        }
        catch (ReflectionTypeLoadException error)
        {
            var reasons = error.LoaderExceptions.OfType<Exception>().Select(PluginDescriptor.Explain).Distinct();
            Broken.AddRange(reasons.Select(reason => new BrokenPlugin(assembly.Location, reason)));
            return [.. error.Types.OfType<Type>()];
        }
    }

    private void AddExport(Type type)
    {
        // MEF gives no metadata for a class that it refuses, and a user who names that plugin must learn the reason.
        PluginAttribute? declared = null;
        try
        {
            declared = type.GetCustomAttribute<PluginAttribute>();
            if (declared is null)
                return;

            // A dependency that only a method's body uses would otherwise fail in the middle of a run.
            foreach (var reference in type.Assembly.GetReferencedAssemblies())
                AssemblyLoadContext.GetLoadContext(type.Assembly)!.LoadFromAssemblyName(reference);
            Found.Add(PluginDescriptor.Of(type));
        }
        catch (Exception error)
        {
            Broken.Add(new(type.Assembly.Location, PluginDescriptor.Explain(error), declared?.Name));
        }
    }
}
