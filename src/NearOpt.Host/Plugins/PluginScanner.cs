using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace NearOpt.Host;

/// <summary>
/// Finds the exports in DLLs. Whatever goes wrong with one file or class is noted, and spoils no other.
/// </summary>
internal sealed class PluginScanner
{
    private static readonly AssemblyName Contracts = typeof(PluginAttribute).Assembly.GetName();

    private static readonly Type[] ContractTypes =
    [
        typeof(ISolverBackend),
        typeof(IWeightStrategy),
        typeof(IMethod),
        typeof(IMetaheuristic),
        typeof(IDistanceMetric),
        typeof(IFitnessRule),
    ];

    private readonly HashSet<Guid> seen = [];

    public List<PluginDescriptor> Found { get; } = [];

    public List<BrokenPlugin> Broken { get; } = [];

    /// <summary>Takes a DLL, or a folder's DLLs and those of the folders directly inside it.</summary>
    public void Scan(string path)
    {
        if (File.Exists(path))
        {
            ScanFile(path, mustBeManaged: true);
            return;
        }
        var listing = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        foreach (var file in Directory.GetFiles(path, "*.dll", listing).Order(StringComparer.Ordinal))
            ScanFile(file, mustBeManaged: true);
        foreach (var folder in Directory.GetDirectories(path, "*", listing).Order(StringComparer.Ordinal))
        {
            // A plugin's own folder may hold native DLLs.
            var files = Directory.GetFiles(folder, "*.dll", listing);
            foreach (var file in files.Order(StringComparer.Ordinal))
                ScanFile(
                    file,
                    mustBeManaged: files.Length == 1
                        || Path.GetFileNameWithoutExtension(file) == Path.GetFileName(folder)
                );
        }
    }

    /// <summary>Takes the exports of an assembly that is loaded already.</summary>
    public void Scan(Assembly assembly)
    {
        if (seen.Add(assembly.ManifestModule.ModuleVersionId))
            AddExports(assembly);
    }

    private void ScanFile(string path, bool mustBeManaged)
    {
        try
        {
            if (IsNewPlugin(path))
                AddExports(PluginLoadContext.Open(path));
        }
        catch (BadImageFormatException)
        {
            if (mustBeManaged)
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
        var references = metadata
            .AssemblyReferences.Select(metadata.GetAssemblyReference)
            .Where(reference => metadata.StringComparer.Equals(reference.Name, Contracts.Name!));
        if (references.Select(reference => reference.Version).FirstOrDefault() is not { } needed)
            return false;
        if (needed > Contracts.Version)
            throw HostSide.PluginFault(
                $"It was built for newer contracts ({Contracts.Name} {needed.ToString(3)}) than this NearOpt has ({Contracts.Version!.ToString(3)}). Update NearOpt, or build the plugin against this version."
            );
        return seen.Add(metadata.GetGuid(metadata.GetModuleDefinition().Mvid));
    }

    private void AddExports(Assembly assembly)
    {
        var before = Found.Count + Broken.Count;
        Type[] types;
        try
        {
            types = assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException error)
        {
            types = [.. error.Types.OfType<Type>()];
            Broken.AddRange(
                error
                    .LoaderExceptions.OfType<Exception>()
                    .Select(PluginDescriptor.Explain)
                    .Distinct()
                    .Select(reason => new BrokenPlugin(assembly.Location, reason))
            );
        }
        foreach (var type in types)
        {
            PluginAttribute? export = null;
            try
            {
                if ((export = type.GetCustomAttribute<PluginAttribute>()) is null)
                    continue;

                // A dependency that only a method's body uses would otherwise fail in the middle of a run.
                foreach (var reference in assembly.GetReferencedAssemblies())
                    System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(assembly)!.LoadFromAssemblyName(reference);
                Found.Add(new(type, export));
            }
            catch (Exception error)
            {
                Broken.Add(new(assembly.Location, PluginDescriptor.Explain(error), export?.Name));
            }
        }
        if (
            Found.Count + Broken.Count == before
            && types.FirstOrDefault(type =>
                type is { IsAbstract: false, IsPublic: true } && ContractTypes.Any(type.IsAssignableTo)
            )
                is { } forgotten
        )
            Broken.Add(
                new(
                    assembly.Location,
                    $"{forgotten.Name} implements a contract but has no export attribute, such as [WeightStrategy(name, description)]."
                )
            );
    }
}
