using System.Reflection;

namespace NearOpt.Infrastructure;

/// <summary>
/// The plugins that can be named, and the ones that are broken. Built-in plugins are found like any other.
/// </summary>
public sealed class PluginCatalog
{
    private readonly List<PluginDescriptor> plugins = [];
    private readonly List<BrokenPlugin> broken;

    /// <summary>The first plugin found keeps its name, so a stray file cannot replace one silently.</summary>
    /// <exception cref="InputException">A path does not exist.</exception>
    public PluginCatalog(IEnumerable<string> paths, IEnumerable<Assembly>? assemblies = null)
    {
        var scanner = new PluginScanner();
        foreach (var path in paths.Select(Path.GetFullPath))
            scanner.Scan(
                Path.Exists(path)
                    ? path
                    : throw new InputException(
                        $"The plugin folder {path} does not exist. Create it, or correct the path."
                    )
            );
        foreach (var assembly in assemblies ?? [])
            scanner.Scan(assembly);
        broken = scanner.Broken;
        foreach (var plugin in scanner.Found)
        {
            if (
                plugins.Find(other => other.Kind.Key() == plugin.Kind.Key() && other.AnswersTo(plugin.Name)) is
                { } first
            )
                broken.Add(
                    new(
                        plugin.Origin,
                        $"Its {plugin.Kind.Word()} name '{plugin.Name}' is already taken by {first.Origin}. Rename or remove one of them.",
                        plugin.Name
                    )
                );
            else
                plugins.Add(plugin);
        }
    }

    private PluginCatalog(IEnumerable<PluginDescriptor> plugins) => (this.plugins, broken) = ([.. plugins], []);

    /// <summary>Where the built-in plugins are.</summary>
    public static string ApplicationFolder { get; } = Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>The per-user folder, which <c>NEAROPT_HOME</c> moves.</summary>
    public static string UserFolder =>
        Path.Combine(
            Environment.GetEnvironmentVariable("NEAROPT_HOME") is { Length: > 0 } home
                ? home
                : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nearopt"),
            "plugins"
        );

    public IReadOnlyList<PluginDescriptor> Plugins => plugins;

    public IReadOnlyList<BrokenPlugin> Broken => broken;

    /// <summary>Looks beside the application, then in the per-user folder, then in the given places.</summary>
    public static PluginCatalog Discover(IEnumerable<string> paths, IEnumerable<Assembly>? assemblies = null) =>
        new(new[] { ApplicationFolder, UserFolder }.Where(Directory.Exists).Concat(paths), assemblies);

    /// <summary>The working plugins, behind one more that takes its name from any of them.</summary>
    public PluginCatalog With(PluginDescriptor plugin) => new(plugins.Prepend(plugin));

    /// <exception cref="InputException">No plugin has that name.</exception>
    /// <exception cref="PluginException">The plugin of that name is broken.</exception>
    public PluginDescriptor Find(PluginKind kind, string name)
    {
        var candidates = plugins.FindAll(plugin => plugin.Kind.Key() == kind.Key());
        if (candidates.Find(plugin => plugin.AnswersTo(name)) is { } found)
            return found;
        if (broken.Find(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase)) is { } entry)
            throw HostSide.PluginFault($"The {kind.Key()} '{name}' ({entry.Origin}) cannot be used: {entry.Reason}");
        string[] names = [.. candidates.Select(plugin => plugin.Name).Order(StringComparer.Ordinal)];
        throw new InputException(
            names.Length == 0
                ? $"There is no {kind.Key()} '{name}': no plugin of that kind was found. Keep the plugins folder beside the application."
                : $"There is no {kind.Key()} '{name}'.{Names.Hint(name, names)} Choose from {string.Join(", ", names)}."
        );
    }
}
