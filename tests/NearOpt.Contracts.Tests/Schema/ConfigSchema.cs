using System.Text.Json.Nodes;
using static NearOpt.Contracts.Tests.Schema.Shapes;

namespace NearOpt.Contracts.Tests.Schema;

/// <summary>
/// Generates <c>config/nearopt.schema.json</c>. A new config key needs one line here; a new plugin or option needs
/// none.
/// </summary>
internal static class ConfigSchema
{
    private static readonly ExploreOptions Defaults = new();

    public static JsonObject Generate()
    {
        var schema = Keys(ConfigReader.Keys.Select(key => (key, Describe(key)))).Needing("model");
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "NearOpt config");

        // For editors built on Visual Studio Code's JSON support.
        return schema.With("allowComments", true).With("allowTrailingCommas", true);
    }

    private static JsonObject Describe(string key) =>
        key switch
        {
            "model" => Text.Means("The MPS or LP file. Paths are relative to the config file."),
            "sense" => Words("min", "max", "minimize", "maximize")
                .Means("Overrides the direction that the model file gives."),
            "relax" => Flag.Means("Drops integrality.").With("default", Defaults.Relax),
            "gap" => Share
                .Means("How much worse than the optimum a solution may be: 0.1 or \"10%\".")
                .With("default", Defaults.Gap),
            "absoluteGap" => Number.With("minimum", 0).Means("The gap in the objective's own units, in place of gap."),
            "alternatives" => Whole
                .With("minimum", 0)
                .Means("How many alternatives to find.")
                .With("default", Defaults.Alternatives),
            "patience" => Whole
                .With("minimum", 1)
                .Means("The run ends after this many searches in a row that bring nothing new.")
                .With("default", Defaults.Patience),
            "seed" => Whole.Means("Fixes all randomness.").With("default", Defaults.Seed),
            "explore" => OneOrMore(Axes()).With("minItems", 1).Means("The axes. By default, every variable."),
            "fixed" => OneOrMore(Text).Means("Patterns of variables that keep their values in the optimum."),
            "limits" => OneOrMore(
                    Keys(("axis", Text), ("min", Number), ("max", Number)).Needing("axis").With("minProperties", 2)
                )
                .Means("Bounds on axes. They bind the searches, not the optimum."),
            "scale" => Words("none", "range")
                .Means("\"range\" divides each axis by its width in the region.")
                .With("default", "none"),
            "ranges" => Flag.Means("Also finds the least and most of every axis.").With("default", false),
            "method" => PluginSchema
                .For(PluginKind.Method, Defaults.Method.Name)
                .Means("A method or a metaheuristic.")
                .With("default", Defaults.Method.Name),
            "metric" => PluginSchema
                .For(PluginKind.Metric, PluginDefaults.Metric)
                .Means("How far apart two points are."),
            "fitness" => PluginSchema
                .For(PluginKind.Fitness, PluginDefaults.Fitness)
                .Means("How several distances are joined.")
                .With("default", PluginDefaults.Fitness),
            "space" => WordsOf<SearchSpaceKind>().Means("What the positions of a metaheuristic stand for."),
            "solver" => PluginSchema
                .For(
                    PluginKind.Solver,
                    Defaults.Solver.Name,
                    (
                        "timeLimit",
                        Number.With("exclusiveMinimum", 0).Means("Seconds for the optimum, and for each search.")
                    )
                )
                .Means("The solver.")
                .With("default", Defaults.Solver.Name),
            "resolve" => WordsOf<ResolveMode>()
                .Means("How the model is solved again for each search.")
                .With("default", Defaults.Resolve.ToString().ToLowerInvariant()),
            "tolerance" => Share
                .With("exclusiveMaximum", 1)
                .Means("The share of its possible gain that a search may leave; 0 for exact searches.")
                .With("default", Defaults.Tolerance),
            "workers" => Whole
                .With("minimum", 1)
                .With("maximum", 4096)
                .Means("How many searches run at once. By default, one per core."),
            "plugins" => OneOrMore(Text).Means("More folders or DLLs of plugins. Their code runs with your rights."),
            "out" => Text.Means("The result folder."),
            "sweep" => Sweep().Means("A list of values for each key, or for key:option. Every combination is run."),
            "slurm" => Slurm().Means("Settings for nearopt submit."),
            "$schema" => Text.Means("This schema's location, for editors."),
            _ => throw new NotSupportedException($"Describe the config key '{key}' in {nameof(ConfigSchema)}.cs."),
        };

    private static JsonObject Axes() =>
        Either(
            Text.Means("One axis per matching variable. Only * and ? are special."),
            Keys(("name", Text), ("sum", OneOrMore(Text)))
                .Needing("name", "sum")
                .Means("One axis: the sum of the matching variables."),
            Keys(
                    ("name", Text),
                    (
                        "terms",
                        OneOrMore(Keys(("variables", OneOrMore(Text)), ("coefficient", Number)).Needing("variables"))
                    )
                )
                .Needing("name", "terms")
                .Means("One axis: a weighted sum."),
            Keys(("groupBy", Text))
                .Needing("groupBy")
                .Means("One summed axis per text that the regular expression captures."),
            Keys(("type", Words("integer", "binary", "continuous")))
                .Needing("type")
                .Means("One axis per variable of that type.")
        );

    private static JsonObject Sweep()
    {
        string[] keys = [.. ConfigReader.Keys.Except(["sweep", "slurm", "out", "$schema"])];
        return Keys(
                keys.Select(key =>
                    (
                        key,
                        Either(
                            ListOf(Reference($"properties/{key}")).With("minItems", 1),
                            new JsonObject { ["type"] = "object" }
                        )
                    )
                )
            )
            .With("patternProperties", new JsonObject { [$"^({string.Join('|', keys)}):"] = true });
    }

    private static JsonObject Slurm() =>
        Keys(
            ("partition", Text.Means("The partition to run in.")),
            ("time", Either(Text, Whole).Means("Each job's time limit, as sbatch takes it.")),
            ("memory", Either(Text, Whole).Means("Each job's memory, as sbatch takes it.")),
            ("cpus", Whole.With("minimum", 1).Means("Each job's cores.")),
            ("account", Text.Means("The account to charge.")),
            ("options", OneOrMore(Text).Means("More options for sbatch.")),
            ("setup", OneOrMore(Text).Means("Shell lines that each job runs first.")),
            ("slices", Whole.With("minimum", 1).Means("How many jobs share the searches of one run.")),
            ("maxRunning", Whole.With("minimum", 1).Means("How many jobs may run at once."))
        );
}
