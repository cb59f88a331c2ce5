using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>An entry of the key <c>scenarios</c>.</summary>
/// <param name="Name">Safe as the name of a folder on every platform.</param>
/// <param name="Model">The full path of its file.</param>
internal sealed record ScenarioSource(string Name, string Model);

/// <summary>The form of <c>scenarios</c>.</summary>
internal static partial class ScenarioForms
{
    public static Form<IReadOnlyList<ScenarioSource>> List =>
        Forms.ListOf<ScenarioSource>(new(Read, Write, Shape)) with
        {
            Read = ReadAll,
        };

    private static List<ScenarioSource> ReadAll(ConfigValue value)
    {
        var scenarios = value.Each(Read);

        // Some file systems ignore case.
        var byName = scenarios.GroupBy(scenario => scenario.Name, StringComparer.OrdinalIgnoreCase);
        return byName.FirstOrDefault(group => group.Count() > 1) is { } twice
            ? throw new InputException($"scenarios: two are named '{twice.Key}'. Rename one.")
            : scenarios;
    }

    private static ScenarioSource Read(ConfigValue value)
    {
        value.Allow("name", "model");
        var name = value["name"].Text();
        if (!FolderName().IsMatch(name) || Reserved().IsMatch(name))
        {
            throw new InputException(
                $"{value.Path}: '{name}' cannot name a folder of solutions on every system. "
                    + "Use up to 60 letters and digits, with blanks, dots, dashes or underscores between them."
            );
        }
        return new(name, value["model"].FullPath());
    }

    private static JsonObject Write(ScenarioSource scenario) =>
        new() { ["name"] = scenario.Name, ["model"] = scenario.Model };

    private static JsonObject Shape() =>
        Shapes.Keys(("name", Shapes.Text), ("model", Shapes.Text)).Needing("name", "model");

    [GeneratedRegex(@"^[\p{L}\p{N}]([\p{L}\p{N}\p{M} ._+-]{0,58}[\p{L}\p{N}\p{M}])?\z")]
    private static partial Regex FolderName();

    // The devices of Windows.
    [GeneratedRegex(@"^(con|prn|aux|nul|com[0-9]|lpt[0-9])(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();
}
