using System.Reflection;

namespace NearOpt.Infrastructure;

/// <summary>The plugins that can be named, and the broken ones. Built-in plugins are found like any other.</summary>
public sealed class PluginCatalog
{
    private readonly List<PluginDescriptor> plugins = [];
    private readonly List<BrokenPlugin> broken = [];

    /// <summary>The first plugin found keeps its name, so a stray file cannot replace one silently.</summary>
    /// <exception cref="InputException">A path does not exist.</exception>
    public PluginCatalog(IEnumerable<string> paths, IEnumerable<Assembly>? assemblies = null)
    {
        var scanner = new PluginScanner();
        foreach (var path in paths)
            scanner.Scan(Path.GetFullPath(path));
        foreach (var assembly in assemblies ?? [])
            scanner.Scan(assembly);
        broken.AddRange(scanner.Broken);
        scanner.Found.ForEach(Add);
    }

    private PluginCatalog(IEnumerable<PluginDescriptor> working) => plugins.AddRange(working);

    /// <summary>Where the built-in plugins are.</summary>
    public static string ApplicationFolder { get; } = Path.Combine(AppContext.BaseDirectory, "plugins");

    /// <summary>The plugins that can be named, in the order found.</summary>
    public IReadOnlyList<PluginDescriptor> Plugins => plugins;

    /// <summary>What was left out, and why.</summary>
    public IReadOnlyList<BrokenPlugin> Broken => broken;

    private static string UserHome =>
        Environment.GetEnvironmentVariable("NEAROPT_HOME") is { Length: > 0 } home
            ? home
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nearopt");

    /// <summary>Looks beside the application, then in the per-user folder, then in the given places.</summary>
    public static PluginCatalog Discover(IEnumerable<string> paths, IEnumerable<Assembly>? assemblies = null)
    {
        string[] usualFolders = [ApplicationFolder, Path.Combine(UserHome, "plugins")];
        return new(usualFolders.Where(Directory.Exists).Concat(paths), assemblies);
    }

    /// <summary>The working plugins, behind one more that takes its name from any of them.</summary>
    public PluginCatalog With(PluginDescriptor plugin) => new(plugins.Prepend(plugin));

    /// <exception cref="InputException">No plugin has that name.</exception>
    /// <exception cref="PluginException">The plugin of that name is broken.</exception>
    internal PluginDescriptor Find(PluginKind kind, string name)
    {
        if (UnderKeyOf(kind).Find(plugin => plugin.AnswersTo(name)) is { } found)
            return found;
        if (broken.Find(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase)) is { } entry)
            throw HostSide.PluginFault($"The {kind.Key()} '{name}' ({entry.Origin}) cannot be used: {entry.Reason}");
        string[] names = [.. UnderKeyOf(kind).Select(plugin => plugin.Name).Order(StringComparer.Ordinal)];
        var remedy =
            names.Length == 0
                ? ": no plugin of that kind was found. Keep the plugins folder beside the application."
                : $".{Names.Hint(name, names)} Choose from {string.Join(", ", names)}.";
        throw new InputException($"There is no {kind.Key()} '{name}'{remedy}");
    }

    private List<PluginDescriptor> UnderKeyOf(PluginKind kind) =>
        plugins.FindAll(plugin => plugin.Kind.Key() == kind.Key());

    private void Add(PluginDescriptor plugin)
    {
        if (UnderKeyOf(plugin.Kind).Find(other => other.AnswersTo(plugin.Name)) is not { } first)
        {
            plugins.Add(plugin);
            return;
        }
        var clash = $"Its {plugin.Kind.Word()} name '{plugin.Name}' is already taken by {first.Origin}.";
        broken.Add(new(plugin.Origin, $"{clash} Rename or remove one of them.", plugin.Name));
    }
}
