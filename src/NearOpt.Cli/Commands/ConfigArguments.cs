using System.CommandLine;
using System.Text.Json.Nodes;

namespace NearOpt.Cli;

/// <summary>The config or model argument, and the flags that override a config's keys.</summary>
internal sealed class ConfigArguments
{
    private readonly Argument<string> input = new("input")
    {
        Description = "A JSON config, or an MPS or LP file (plain or gzipped).",
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "The result folder. Default: results/NAME.",
        HelpName = "DIR",
    };
    private readonly Option<string[]> explore = new("--explore")
    {
        Description = "Variables to use as axes; * and ? are wildcards. Repeatable. Default: every variable.",
        HelpName = "PATTERN",
    };
    private readonly Option<string[]> plugins = PluginFolders();
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Sets any config key, such as solver:timeLimit=600. Repeatable.",
        HelpName = "KEY=VALUE",
    };

    private readonly Option<string>[] keys =
    [
        new("--method") { Description = "A method or metaheuristic from 'nearopt plugins'.", HelpName = "NAME" },
        new("--gap")
        {
            Description = "How much worse than the optimum a solution may be: 0.1 or 10%.",
            HelpName = "GAP",
        },
        new("--alternatives") { Description = "How many alternatives to find.", HelpName = "N" },
        new("--seed") { Description = "Fixes all randomness.", HelpName = "N" },
        new("--workers") { Description = "Searches to run at once. Default: all cores.", HelpName = "N" },
    ];

    /// <param name="command">Gets the arguments.</param>
    /// <param name="without">Flags that mean nothing to this command.</param>
    public ConfigArguments(Command command, params string[] without)
    {
        command.Add(input);
        foreach (
            var option in ((Option[])[folder, .. keys, explore, plugins, set]).Where(option =>
                !without.Contains(option.Name)
            )
        )
            command.Add(option);
    }

    public static Option<string[]> PluginFolders() =>
        new("--plugins")
        {
            Description = "One more folder of plugins, or a DLL. Their code runs with your rights. Repeatable.",
            HelpName = "DIR",
        };

    /// <summary>A path argument in full.</summary>
    public static string FullPath(string path) =>
        string.IsNullOrWhiteSpace(path)
            ? throw new InputException("A path on the command line is empty.")
            : Path.GetFullPath(path);

    public ConfigDocument Read(ParseResult parsed)
    {
        var document = ConfigDocument.Open(parsed.GetRequiredValue(input));
        foreach (var option in keys.Where(option => parsed.GetResult(option) is not null))
            document.Override(option.Name[2..], parsed.GetValue(option));
        if (parsed.GetValue(folder) is { } path)
            document.Override("out", FullPath(path));
        if (parsed.GetValue(explore) is { Length: > 0 } patterns)
            document.Override("explore", new JsonArray([.. patterns.Select(pattern => JsonValue.Create(pattern))]));
        foreach (var assignment in parsed.GetValue(set) ?? [])
            document.Override(assignment);
        if (parsed.GetValue(plugins) is { Length: > 0 } more)
        {
            var configured = new ConfigValue(document.Root, "")["plugins"]
                .Items()
                .Select(item => item.Node?.DeepClone());
            document.Override(
                "plugins",
                new JsonArray([.. configured, .. more.Select(place => JsonValue.Create(FullPath(place)))])
            );
        }
        return document;
    }
}
