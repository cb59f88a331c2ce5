using System.Reflection;
using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>An exported class that has not been instantiated yet.</summary>
/// <param name="type">The class.</param>
/// <param name="export">Its attribute.</param>
/// <param name="factory">Takes the place of MEF and of the options, for a plugin under test.</param>
public sealed class PluginDescriptor(Type type, PluginAttribute export, Func<PluginContext, object>? factory)
{
    /// <summary>The exported class.</summary>
    public Type Type => type;

    /// <summary>The attribute, with the description and the plugin's traits.</summary>
    public PluginAttribute Export => export;

    /// <summary>The kind that the attribute gives it.</summary>
    public PluginKind Kind { get; } = PluginKinds.Of(export);

    /// <summary>The options class; null for a plugin without options.</summary>
    public Type? OptionsType { get; private init; }

    /// <inheritdoc cref="PluginAttribute.Name"/>
    public string Name => export.Name;

    /// <summary>Further names that choose it.</summary>
    public IEnumerable<string> Aliases =>
        (export as SolverAttribute)?.Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The DLL's path.</summary>
    public string Origin => type.Assembly.Location;

    /// <summary>The DLL's version.</summary>
    public string Version =>
        type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        ?? $"{type.Assembly.GetName().Version}";

    /// <summary>Describes a class from its export's metadata and its imports.</summary>
    /// <exception cref="PluginException">The class cannot be a plugin as it is written.</exception>
    public static PluginDescriptor Of(Type type)
    {
        var imports = new PluginImports(type);
        using var container = new PluginContainer(type, imports);
        var export = container.Metadata.Declaration;
        return string.IsNullOrWhiteSpace(export.Name)
            ? throw HostSide.PluginFault($"{type.Name} is exported without a name.")
            : new(type, export, factory: null) { OptionsType = imports.OptionsType };
    }

    /// <summary>The innermost message: a native library that fails to load shows only there.</summary>
    public static string Explain(Exception error) =>
        error.GetBaseException() switch
        {
            FileNotFoundException { FileName: { } name } when name.Contains("Version=", StringComparison.Ordinal) =>
                $"its dependency {name.Split(',')[0]} is missing. "
                    + "Put the plugin in a folder of its own together with its dependencies.",
            var innermost => innermost.Message.Trim(),
        };

    /// <summary>A new instance with the given options. Messages place them at <paramref name="path"/>.</summary>
    /// <exception cref="InputException">The options are refused.</exception>
    /// <exception cref="PluginException">The constructor fails otherwise.</exception>
    public LivePlugin Create(PluginContext context, JsonObject given, string path, MetricFactory createMetric)
    {
        try
        {
            var (options, resolved) = OptionsBinder.Bind(OptionsType, given, path, createMetric);
            resolved.Remove("name");
            resolved.Insert(0, "name", context.Name);
            if (factory?.Invoke(context) is { } made)
                return new(this, made, resolved) { Lifetime = made as IDisposable };
            var container = new PluginContainer(type, new(type, context, options));
            return new(this, container.CreateInstance(), resolved) { Lifetime = container };
        }
        catch (Exception error) when (IsOwnFault(error))
        {
            throw Blame("could not start", error);
        }
    }

    /// <summary>The kind and the name.</summary>
    public override string ToString() => $"{Kind.Word()} {Name}";

    /// <summary>False for what already has its own message and exit code.</summary>
    internal static bool IsOwnFault(Exception error, CancellationToken cancellation = default) =>
        error is not (InputException or PluginException or NoOptimumException)
        && !(error is OperationCanceledException && cancellation.IsCancellationRequested);

    internal bool AnswersTo(string name) => Aliases.Prepend(Name).Contains(name, StringComparer.OrdinalIgnoreCase);

    internal PluginException Blame(string what, Exception? cause = null)
    {
        var ending = cause is null ? "." : $": {Explain(cause)}";
        return HostSide.PluginFault($"The {Kind.Word()} '{Name}' ({Origin}) {what}{ending}", cause);
    }
}
