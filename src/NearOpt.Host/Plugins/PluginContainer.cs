using System.Composition;
using System.Composition.Convention;
using System.Composition.Hosting;
using System.Reflection;

namespace NearOpt.Host;

/// <summary>The metadata view of a plugin's export.</summary>
internal sealed class PluginMetadata
{
    public required PluginAttribute Declaration { get; set; }
}

/// <summary>
/// One exported class in a MEF container of its own. MEF refuses a whole container for one bad class, and a container
/// that two runs used would let them share state.
/// </summary>
internal sealed class PluginContainer : IDisposable
{
    private readonly Type part;
    private readonly CompositionHost container;
    private readonly Func<object> create;
    private Action? disposeInstance;

    /// <summary>Finds the export and resolves its imports, but runs none of the plugin's code.</summary>
    /// <exception cref="PluginException">The class cannot be a plugin as it is written.</exception>
    public PluginContainer(Type part, PluginImports imports)
    {
        this.part = part;
        var conventions = new ConventionBuilder();
        conventions.ForType(part).SelectConstructor(_ => imports.ImportingConstructor());
        try
        {
            container = new ContainerConfiguration()
                .WithPart(part, conventions)
                .WithProvider(imports)
                .CreateContainer();
        }
        catch (CompositionFailedException)
        {
            throw NoUsableExport();
        }
        (Metadata, create) = Import<ISolverBackend>()
            ?? Import<IWeightStrategy>()
            ?? Import<IMethod>()
            ?? Import<IMetaheuristic>()
            ?? Import<IDistanceMetric>()
            ?? Import<IFitnessRule>()
            ?? Import<INaming>()
            ?? throw NoUsableExport();
    }

    public PluginMetadata Metadata { get; }

    /// <summary>Makes the one instance, which is disposed with the container.</summary>
    public object CreateInstance() => create();

    public void Dispose()
    {
        disposeInstance?.Invoke();
        container.Dispose();
    }

    private (PluginMetadata, Func<object>)? Import<TContract>()
        where TContract : class
    {
        // MEF compiles code for each contract that it is asked about, so it is spared those that cannot match.
        if (!part.IsAssignableTo(typeof(TContract)))
            return null;
        var found = container.TryGetExport<ExportFactory<TContract, PluginMetadata>>(out var factory);
        return found ? (factory.Metadata, Create) : null;

        object Create()
        {
            var export = factory.CreateExport();
            disposeInstance = export.Dispose;
            return export.Value;
        }
    }

    // MEF passes over an abstract class in silence, and does not say which contract a refused class asked for.
    private PluginException NoUsableExport()
    {
        var contract = part.GetCustomAttribute<PluginAttribute>()?.ContractType;
        return HostSide.PluginFault($"{part.Name} must be a concrete class that implements {contract?.Name}.");
    }
}
