using System.Text.Json.Nodes;

namespace NearOpt.EndToEnd.Tests;

/// <summary>A fixture with two small scenarios whose answers can be worked out by hand.</summary>
internal abstract class ScenarioTool : Tool
{
    /// <summary>Its optimum is 20, all from solar.</summary>
    protected static string Sunny { get; } = Year(yield: 1);

    /// <summary>Its optimum is 30, all from diesel. With s of solar, a plan costs at least 30 + s / 2.</summary>
    protected static string Dull { get; } = Year(yield: 0.5);

    protected static string Example { get; } = Path.Combine(Repository.Root, "config", "scenarios.json");

    /// <summary>Writes the models and <c>study.json</c>, and runs a command on it into <c>out</c>.</summary>
    /// <param name="command">Such as <c>run</c>.</param>
    /// <param name="keys">More keys of the config, as JSON without the braces.</param>
    /// <param name="scenarios">The name and the LP text of each; by default sunny and dull.</param>
    protected ShellResult Study(string command, string keys, params (string Name, string Text)[] scenarios)
    {
        var config = JsonNode.Parse($"{{{keys}}}")!.AsObject();
        scenarios = scenarios.Length > 0 ? scenarios : [("sunny", Sunny), ("dull", Dull)];
        config["scenarios"] = new JsonArray([.. scenarios.Select(Write)]);
        Folder.Write("study.json", config.ToJsonString());
        return NearOpt(command, "study.json", "--out", "out");

        JsonNode Write((string Name, string Text) scenario, int position) =>
            new JsonObject { ["name"] = scenario.Name, ["model"] = Folder.Write($"{position}.lp", scenario.Text) };
    }

    /// <summary>The numbers of a table, without its first column.</summary>
    protected List<double[]> Numbers(string file) => Rows(file).ConvertAll(row => row.Skip(1).Select(Number).ToArray());

    private static string Year(double yield) =>
        FormattableString.Invariant(
            $"""
            Minimize
             cost: 2 cap_solar + cap_diesel + 2 burn
            Subject To
             demand: {yield} cap_solar + burn >= 10
             most: burn - cap_diesel <= 0
            End
            """
        );
}
