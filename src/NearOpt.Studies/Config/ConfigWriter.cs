using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>Writes a run's config with every default filled in. The result is itself a valid config.</summary>
internal static class ConfigWriter
{
    public static JsonObject Resolve(RunConfig config, Experiment experiment)
    {
        var options = config.Options;
        var solver = experiment.Choices["solver"]!.DeepClone().AsObject();
        solver["timeLimit"] = options.TimeLimit?.TotalSeconds;
        return new()
        {
            ["model"] = config.Model,
            ["sense"] = Word(experiment.Model.Sense),
            ["relax"] = options.Relax,
            ["gap"] = options.AbsoluteGap is null ? options.Gap : 0,
            ["absoluteGap"] = options.AbsoluteGap,
            ["alternatives"] = options.Alternatives,
            ["patience"] = options.Patience,
            ["seed"] = options.Seed,
            ["explore"] = new JsonArray([
                .. options.Explore.DefaultIfEmpty<AxisSelection>("*").Select(selection => selection.ToJson()),
            ]),
            ["fixed"] = new JsonArray([.. options.Fixed.Select(pattern => JsonValue.Create(pattern))]),
            ["limits"] = new JsonArray([
                .. options.Limits.Select(limit => new JsonObject
                {
                    ["axis"] = limit.Axis,
                    ["min"] = Finite(limit.Min),
                    ["max"] = Finite(limit.Max),
                }),
            ]),
            ["scale"] = options.ScaleByRange ? "range" : "none",
            ["ranges"] = config.Ranges,
            ["method"] = experiment.Choices["method"]!.DeepClone(),
            ["metric"] = experiment.Choices["metric"]?.DeepClone(),
            ["fitness"] = experiment.Choices["fitness"]?.DeepClone(),
            ["space"] =
                experiment.Method.Descriptor.Kind == PluginKind.Metaheuristic
                    ? (options.Space ?? SearchSpaceKind.Auto).ToString().ToLowerInvariant()
                    : null,
            ["solver"] = solver,
            ["resolve"] = options.Resolve.ToString().ToLowerInvariant(),
            ["tolerance"] = options.Tolerance,
            ["workers"] = options.Workers,
            ["plugins"] = new JsonArray([.. config.Plugins.Select(path => JsonValue.Create(path))]),
        };
    }

    public static string Word(ObjectiveSense sense) => sense == ObjectiveSense.Maximize ? "max" : "min";

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}
