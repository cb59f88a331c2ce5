using System.CommandLine;
using System.Text.Json;

namespace NearOpt.Cli;

internal sealed class PluginsCommand : Command
{
    private readonly Option<bool> json = new("--json") { Description = "Writes a JSON list." };
    private readonly Option<string[]> folders = CommonArguments.PluginFolders();
    private readonly IPluginSource plugins;
    private readonly TextWriter output;

    public PluginsCommand(IPluginSource plugins, Terminal terminal)
        : base("plugins", "Lists each plugin with its kind, options and origin, and the broken ones with the reason.")
    {
        this.plugins = plugins;
        output = terminal.Out;
        Add(json);
        Add(folders);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var paths = Array.ConvertAll(parsed.GetValue(folders) ?? [], CommonArguments.FullPath);
        var listings = PluginListing.Of(plugins.CatalogWith(paths));
        if (parsed.GetValue(json))
            output.WriteLine(JsonSerializer.Serialize(listings, ResultJson.Options));
        else
            listings.ForEach(Show);
    }

    private void Show(PluginListing plugin)
    {
        output.WriteLine($"{plugin.Kind} {plugin.Name}: {plugin.Error ?? plugin.Description}");
        if (plugin.Aliases.Length > 0)
            output.WriteLine($"    also named {string.Join(", ", plugin.Aliases)}");
        foreach (var option in plugin.Options)
        {
            var fallback = option.Default?.ToJsonString() ?? "none";
            output.WriteLine($"    {option.Name} ({option.Type}; default {fallback}): {option.Description}");
        }
        output.WriteLine($"    from {plugin.Origin}");
    }
}
