using System.CommandLine;
using System.Text.Json.Nodes;

namespace NearOpt.Cli;

/// <summary>A command that takes a config or a model, and the flags that override a config's keys.</summary>
internal abstract class StudyCommand : Command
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

    // Each is named after its key, and its text is read as the key's would be.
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
    private readonly Option<bool> auto = new("--auto")
    {
        Description = "Takes the model's capacities as axes, and finds lean plans that lie far apart.",
    };

    private readonly Option<string[]> explore = new("--explore")
    {
        Description = "Variables to use as axes; * and ? are wildcards. Repeatable. Default: every variable.",
        HelpName = "PATTERN",
    };
    private readonly Option<string[]> plugins = CommonArguments.PluginFolders();
    private readonly Option<string[]> set = new("--set")
    {
        Description = "Sets any config key, such as solver:timeLimit=600. Repeatable.",
        HelpName = "KEY=VALUE",
    };
    private readonly Option<bool> overwrite = new("--overwrite")
    {
        Description = "Starts afresh. Removes only the files that NearOpt wrote.",
    };

    protected StudyCommand(string name, string description)
        : base(name, description)
    {
        Add(input);
        Option[] options = [folder, auto, .. keys, explore, plugins, set, overwrite];
        Array.ForEach(options, Add);
        SetAction(parsed => Execute(ReadInput(parsed), parsed.GetValue(overwrite), parsed));
    }

    /// <returns>The exit code.</returns>
    protected abstract int Execute(ConfigInput input, bool overwrite, ParseResult parsed);

    private ConfigInput ReadInput(ParseResult parsed)
    {
        var flags = new JsonObject();
        foreach (var option in keys.Where(option => parsed.GetResult(option) is not null))
            flags[option.Name.TrimStart('-')] = parsed.GetValue(option);
        if (parsed.GetResult(auto) is { Implicit: false })
            flags["auto"] = parsed.GetValue(auto);
        if (parsed.GetValue(folder) is { } path)
            flags["out"] = CommonArguments.FullPath(path);
        if (parsed.GetValue(explore) is { Length: > 0 } patterns)
            flags["explore"] = new JsonArray([.. patterns.Select(pattern => JsonValue.Create(pattern))]);
        return new(parsed.GetRequiredValue(input))
        {
            Flags = flags,
            Assignments = parsed.GetValue(set) ?? [],
            PluginFolders = Array.ConvertAll(parsed.GetValue(plugins) ?? [], CommonArguments.FullPath),
        };
    }
}
