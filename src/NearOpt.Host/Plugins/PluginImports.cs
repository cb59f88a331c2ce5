using System.Composition.Hosting.Core;
using System.Reflection;

namespace NearOpt.Host;

/// <summary>Answers a plugin's imports. Both values are null while the plugin is only being described.</summary>
internal sealed class PluginImports(Type part, PluginContext? context = null, object? options = null)
    : ExportDescriptorProvider
{
    /// <summary>The options class that the plugin imports, once MEF has resolved its imports; null for none.</summary>
    public Type? OptionsType { get; private set; }

    /// <summary>Checks the parameters too, since MEF would fill an array or a list with nothing.</summary>
    public ConstructorInfo ImportingConstructor()
    {
        if (part.GetConstructors() is not [var constructor])
            throw HostSide.PluginFault($"{part.Name} must have exactly one public constructor.");
        var canBeCalled = constructor.GetParameters().All(parameter => CanBeImported(parameter.ParameterType));
        return canBeCalled ? constructor : throw WrongImports();
    }

    public override IEnumerable<ExportDescriptorPromise> GetExportDescriptors(
        CompositionContract contract,
        DependencyAccessor descriptorAccessor
    )
    {
        if (!CanBeImported(contract.ContractType))
            return NoExportDescriptors;
        var isContext = contract.ContractType == typeof(PluginContext);
        if (!isContext)
            OptionsType = OptionsType is null ? contract.ContractType : throw WrongImports();
        var export = ExportDescriptor.Create((_, _) => isContext ? context : options, NoMetadata);
        return [new(contract, nameof(PluginImports), isShared: true, NoDependencies, _ => export)];
    }

    private static bool CanBeImported(Type type) => type.IsClass && type.GetConstructor([]) is not null;

    private PluginException WrongImports() =>
        HostSide.PluginFault(
            $"The constructor of {part.Name} may take a PluginContext and one options class "
                + "with a parameterless constructor, and nothing else."
        );
}
