using System.CommandLine;
using System.Text.Json;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Cli;

internal static class PluginsCommand
{
    public static Command Create(Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Writes a JSON list." };
        var folders = ConfigArguments.PluginFolders();
        var command = new Command(
            "plugins",
            "Lists each plugin with its kind, options and origin, and the broken ones with the reason."
        )
        {
            json,
            folders,
        };
        command.SetAction(parsed =>
        {
            var entries = List(
                PluginCatalog.Discover((parsed.GetValue(folders) ?? []).Select(ConfigArguments.FullPath))
            );
            if (parsed.GetValue(json))
                terminal.Out.WriteLine(JsonSerializer.Serialize(entries, RunManifest.Json));
            else
                entries.ForEach(entry => Show(terminal.Out, entry));
        });
        return command;
    }

    private static List<Entry> List(PluginCatalog catalog)
    {
        using var scope = new PluginScope(catalog, ["x"], NullLogger.Instance);
        var entries = catalog
            .Plugins.OrderBy(plugin => plugin.Kind)
            .ThenBy(plugin => plugin.Name, StringComparer.Ordinal)
            .Select(plugin => Describe(plugin, scope))
            .Concat(
                catalog.Broken.Select(broken => new Entry(
                    "broken",
                    broken.Name ?? Path.GetFileName(broken.Origin),
                    broken.Origin
                )
                {
                    Error = broken.Reason,
                })
            );
        return [.. entries.OrderBy(entry => entry.Error is not null)];
    }

    // Only making an instance shows a constructor that throws, or a native library that is missing.
    private static Entry Describe(PluginDescriptor plugin, PluginScope scope)
    {
        var entry = new Entry(plugin.Kind.Word(), plugin.Name, plugin.Origin)
        {
            Description = plugin.Export.Description,
            Version = plugin.Version,
            Aliases = [.. plugin.Aliases],
        };
        try
        {
            entry = entry with { Options = OptionsShape.Describe(plugin.OptionsType) };
            scope.Create(plugin, plugin.Name);
            return entry;
        }
        catch (InputException)
        {
            // It works, but needs options or axes that only a run has.
            return entry;
        }
        catch (Exception error)
        {
            return entry with { Kind = "broken", Error = $"It could not start: {PluginDescriptor.Explain(error)}" };
        }
    }

    private static void Show(TextWriter output, Entry entry)
    {
        output.WriteLine($"{entry.Kind} {entry.Name}: {entry.Error ?? entry.Description}");
        if (entry.Aliases.Length > 0)
            output.WriteLine($"    also named {string.Join(", ", entry.Aliases)}");
        foreach (var option in entry.Options)
            output.WriteLine(
                $"    {option.Name} ({option.Type}; default {option.Default?.ToJsonString() ?? "none"}): {option.Description}"
            );
        output.WriteLine($"    from {entry.Origin}");
    }

    private sealed record Entry(string Kind, string Name, string Origin)
    {
        public string Description { get; init; } = "";

        public string Version { get; init; } = "";

        public ImmutableArray<string> Aliases { get; init; } = [];

        public ImmutableArray<OptionInfo> Options { get; init; } = [];

        public string? Error { get; init; }
    }
}
