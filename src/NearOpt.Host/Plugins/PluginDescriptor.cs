using System.Composition.Convention;
using System.Composition.Hosting;
using System.Reflection;

namespace NearOpt.Infrastructure;

/// <summary>An exported class that has not been instantiated yet.</summary>
public sealed class PluginDescriptor
{
    private readonly Func<PluginContext, object>? factory;

    /// <param name="type">The exported class.</param>
    /// <param name="export">Its attribute.</param>
    /// <param name="factory">Takes the place of MEF and of the options, for a plugin under test.</param>
    /// <exception cref="PluginException">The class cannot be a plugin as it is written.</exception>
    public PluginDescriptor(Type type, PluginAttribute export, Func<PluginContext, object>? factory = null)
    {
        (Type, Export, Kind, this.factory) = (type, export, PluginKinds.Of(export), factory);
        if (string.IsNullOrWhiteSpace(export.Name))
            throw HostSide.PluginFault($"{type.Name} is exported without a name.");
        if (!export.ContractType!.IsAssignableFrom(type) || type.IsAbstract)
            throw HostSide.PluginFault(
                $"{type.Name} must be a concrete class that implements {export.ContractType.Name}."
            );
        if (type.GetConstructors() is not [var constructor])
            throw HostSide.PluginFault($"{type.Name} must have exactly one public constructor.");
        Type[] others =
        [
            .. constructor
                .GetParameters()
                .Select(parameter => parameter.ParameterType)
                .Where(parameter => parameter != typeof(PluginContext)),
        ];
        if (others.Length > 1 || others.Any(other => other.IsValueType || other.GetConstructor([]) is null))
            throw HostSide.PluginFault(
                $"The constructor of {type.Name} may take a PluginContext and one options class with a parameterless constructor, and nothing else."
            );
        OptionsType = factory is null ? others.FirstOrDefault() : null;
    }

    public Type Type { get; }

    public PluginAttribute Export { get; }

    public PluginKind Kind { get; }

    public Type? OptionsType { get; }

    public string Name => Export.Name;

    public IEnumerable<string> Aliases =>
        (Export as SolverAttribute)?.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The DLL's path.</summary>
    public string Origin => Type.Assembly.Location;

    public string Version =>
        Type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? Type.Assembly.GetName().Version?.ToString()
        ?? "";

    public bool AnswersTo(string name) => Aliases.Prepend(Name).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A new instance, composed by MEF in a container of its own: one bad class then spoils one plugin, and no run
    /// shares state with another. Disposing the container disposes the instance.
    /// </summary>
    /// <exception cref="InputException">The plugin refuses its options.</exception>
    /// <exception cref="PluginException">Its constructor fails otherwise.</exception>
    public (object Instance, IDisposable? Container) Compose(object? options, PluginContext context)
    {
        if (factory?.Invoke(context) is { } made)
            return (made, made as IDisposable);
        var conventions = new ConventionBuilder();
        conventions
            .ForType(Type)
            .SelectConstructor(constructors =>
                constructors.Single(constructor => constructor.IsPublic && !constructor.IsStatic)
            );
        var configuration = new ContainerConfiguration().WithPart(Type, conventions).WithExport(context);
        if (OptionsType is not null)
            configuration.WithExport(OptionsType, options!);
        try
        {
            var container = configuration.CreateContainer();
            return (container.GetExport(Export.ContractType), container);
        }
        catch (Exception error) when (IsOwnFault(error))
        {
            throw Blame("could not start", error);
        }
    }

    /// <summary>False for what already has its own message and exit code.</summary>
    public static bool IsOwnFault(Exception error, CancellationToken cancellation = default) =>
        error is not (InputException or PluginException or NoOptimumException)
        && !(error is OperationCanceledException && cancellation.IsCancellationRequested);

    public PluginException Blame(string what, Exception? cause = null) =>
        HostSide.PluginFault(
            $"The {Kind.Word()} '{Name}' ({Origin}) {what}{(cause is null ? "." : $": {Explain(cause)}")}",
            cause
        );

    /// <summary>The innermost message: a native library that fails to load shows only there.</summary>
    public static string Explain(Exception error) =>
        error.GetBaseException() switch
        {
            FileNotFoundException { FileName: { } name } when name.Contains("Version=", StringComparison.Ordinal) =>
                $"its dependency {name.Split(',')[0]} is missing. Put the plugin in a folder of its own together with its dependencies.",
            var innermost => innermost.Message.Trim(),
        };

    public override string ToString() => $"{Kind.Word()} {Name}";
}
