using System.Text.Json.Nodes;

namespace NearOpt.Core.Tests;

/// <summary>The automatic axes as a user gets them who pastes their JSON into a config.</summary>
internal static class PastedAxes
{
    public static List<(string Name, string[] Variables)> Of(LinearModel model)
    {
        var entries = DefaultNaming.Axes(model).Selections.Select(selection => selection.ToJson());
        var document = new JsonObject { ["model"] = "m.lp", ["explore"] = new JsonArray([.. entries]) };
        var config = ConfigReader.Read(new(document, Repository.Root, null));
        var problems = new Problems();
        var axes = AxisResolver.Resolve(model, [.. config.Options.Explore], problems);
        problems.ThrowIfAny();
        return [.. axes.Names.Select((name, i) => (name, NamesOf(axes.Terms.ColumnsOf(i).ToArray())))];

        string[] NamesOf(int[] variables) => [.. variables.Select(j => model.VariableNames[j])];
    }

    /// <summary>Each axis with the number of its variables, as in <c>wind:2, solar:1</c>.</summary>
    public static string Summary(LinearModel model) =>
        string.Join(", ", Of(model).Select(axis => $"{axis.Name}:{axis.Variables.Length}"));
}
