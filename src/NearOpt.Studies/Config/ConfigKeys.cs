using System.Text.Json.Nodes;
using static NearOpt.Studies.Forms;

namespace NearOpt.Studies;

/// <summary>
/// Every key of a config. An entry here is all that reading, <c>run.json</c>, the check for another experiment, sweeps
/// and the JSON schema know of a key.
/// </summary>
internal static class ConfigKeys
{
    public static ImmutableArray<ConfigKey> All { get; } =
    [
        // The model is compared by its content, and explore and naming by the axes that they select.
        Key("model", Affects.Nothing, "The MPS or LP file. Paths are relative to the config file.")
            .Setting(FilePath.UnsetIfEmpty(), run => run.Model, (run, value) => run with { Model = value })
            .InPlaceOf("scenarios")
            .WithoutDefault(),
        Key("scenarios", Affects.Nothing, "Several models, in place of model. Every plan is near-optimal in each.")
            .Setting(ScenarioForms.List, run => run.Scenarios, (run, value) => run with { Scenarios = value })
            .InPlaceOf("model")
            .WithoutDefault(),
        Key("shared", Affects.Nothing, "Patterns of the variables that the scenarios share. By default, the design.")
            .Setting(ListOf(Text), run => run.Shared, (run, value) => run with { Shared = value })
            .WithoutDefault(),
        Key("sense", Affects.Optimum, "Overrides the direction that the model file gives.")
            .Setting(Sense.OrUnset(), run => run.Sense, (run, value) => run with { Sense = value })
            .ResolvedAs(ResolvedSense),
        Key("relax", Affects.Optimum, "Drops integrality.")
            .Option(Flag, run => run.Relax, (run, value) => run with { Relax = value }),
        Key("gap", Affects.Region, "How much worse than the optimum a solution may be: 0.1 or \"10%\".")
            .Option(Share, run => run.Gap, (run, value) => run with { Gap = value })
            .ResolvedAs(experiment => experiment.Options.AbsoluteGap is null ? experiment.Options.Gap : 0)
            .InPlaceOf("absoluteGap"),
        Key("absoluteGap", Affects.Region, "The gap in the objective's own units, in place of gap.")
            .Option(Size.OrUnset(), run => run.AbsoluteGap, (run, value) => run with { AbsoluteGap = value })
            .InPlaceOf("gap"),
        Key("alternatives", Affects.Extent, "How many alternatives to find.")
            .Option(Count(least: 0), run => run.Alternatives, (run, value) => run with { Alternatives = value }),
        Key("patience", Affects.Extent, "The run ends after this many searches in a row that bring nothing new.")
            .Option(Count(least: 1), run => run.Patience, (run, value) => run with { Patience = value }),
        Key("seed", Affects.Searches, "Fixes all randomness.")
            .Option(Whole, run => run.Seed, (run, value) => run with { Seed = value }),
        Key("explore", Affects.Nothing, "The axes. By default, every variable.")
            .Option(AxisForms.Explore, run => run.Explore, (run, value) => run with { Explore = value }),
        Key(
                "track",
                Affects.Nothing,
                "Quantities that are reported for every plan and can be limited, but not explored."
            )
            .Option(AxisForms.Track, run => run.Track, (run, value) => run with { Track = value }),
        Key("by", Affects.Nothing, "What the axes of auto are sums over: technology, place, period, or several.")
            .Setting(ListOf(NameOf<LabelPart>()), run => run.By, (run, value) => run with { By = value }),
        Key(
                "labels",
                Affects.Nothing,
                "A CSV table of variable, technology, place, period and size. It overrides naming."
            )
            .Setting<string?>(
                new(FilePath.Read, path => path, FilePath.Shape),
                run => run.Labels,
                (run, value) => run with { Labels = value }
            ),
        Key("fixed", Affects.Region, "Patterns of variables that keep their values in the optimum.")
            .Option(ListOf(Text), run => run.Fixed, (run, value) => run with { Fixed = value }),
        Key("limits", Affects.Region, "Bounds on axes or tracked quantities. They bind the searches, not the optimum.")
            .Option(ListOf(AxisForms.Limit), run => run.Limits, (run, value) => run with { Limits = value }),
        Key("scale", Affects.Searches, "\"range\" divides each axis by its width in the region.")
            .Option(Scale, run => run.ScaleByRange, (run, value) => run with { ScaleByRange = value }),
        Key("cheapest", Affects.Searches, "Runs each alternative as cheaply as its axis values allow.")
            .Option(Flag, run => run.Cheapest, (run, value) => run with { Cheapest = value })
            .Formerly(false),
        Key("lean", Affects.Searches, "Trims each alternative to the cheapest plan with no more of any axis.")
            .Option(Flag, run => run.Lean, (run, value) => run with { Lean = value }),
        Key("distinct", Affects.Searches, "The share of some axis's range by which each plan differs from the others.")
            .Option(Share, run => run.Distinct, (run, value) => run with { Distinct = value }),
        Key("auto", Affects.Nothing, "Chooses explore, and better defaults, for the keys that are not given.")
            .Setting(Flag, run => run.Auto, (run, value) => run with { Auto = value }),
        Key("ranges", Affects.Extent, "Also finds the least and most of every axis, after the alternatives.")
            .Setting(Flag, run => run.Ranges, (run, value) => run with { Ranges = value }),
        Key("curves", Affects.Extent, "Also finds the least cost against every axis, after the alternatives.")
            .Setting(Flag, run => run.Curves, (run, value) => run with { Curves = value }),
        Key("levels", Affects.Extent, "Solves each search's direction at this many budgets, up to the full one.")
            .Option(Count(least: 1), run => run.Levels, (run, value) => run with { Levels = value }),
        Key("spacing", Affects.Nothing, "Of those levels: even in cost, or even along the curve.")
            .Option(NameOf<LevelSpacing>(), run => run.Spacing, (run, value) => run with { Spacing = value }),
        Key("audit", Affects.Extent, "Unseen directions to solve after the run, to measure what it missed.")
            .Setting(Count(least: 0), run => run.Audit, (run, value) => run with { Audit = value }),
        Key("method", Affects.Searches, "A method or a metaheuristic.")
            .Plugin(PluginKind.Method, PluginDefaults.Method, (run, value) => run with { Method = value }),
        Key("metric", Affects.Searches, "How far apart two points are.")
            .Plugin(PluginKind.Metric, PluginDefaults.Metric, (run, value) => run with { Metric = value })
            .WithoutDefault(),
        Key("fitness", Affects.Searches, "How several distances are joined.")
            .Plugin(PluginKind.Fitness, PluginDefaults.Fitness, (run, value) => run with { Fitness = value }),
        Key("naming", Affects.Nothing, "What the model's names mean, for auto and for cuts.")
            .Plugin(PluginKind.Naming, PluginDefaults.Naming, (run, value) => run with { Naming = value }),
        Key("space", Affects.Searches, "What the positions of a metaheuristic stand for.")
            .Option(Space.OrUnset(), run => run.Space, (run, value) => run with { Space = value })
            .ResolvedAs(ResolvedSpace),
        SolverKey.Declare(Key("solver", Affects.Nothing, "The solver.")),
        Key("resolve", Affects.Nothing, "How the model is solved again for each search.")
            .Option(NameOf<ResolveMode>(), run => run.Resolve, (run, value) => run with { Resolve = value }),
        Key(
                "tolerance",
                Affects.Searches,
                "The share of its possible gain that a search may leave; 0 for exact searches."
            )
            .Option(ShareBelowOne, run => run.Tolerance, (run, value) => run with { Tolerance = value }),
        Key("workers", Affects.Nothing, "How many searches run at once. By default, one per core.")
            .Option(Count(least: 1, most: 4096), run => run.Workers, (run, value) => run with { Workers = value })
            .WithoutDefault(),
        Key("plugins", Affects.Nothing, "More folders or DLLs of plugins. Their code runs with your rights.")
            .Setting(ListOf(FilePath), run => run.Plugins, (run, value) => run with { Plugins = value }),
        Key("out", Affects.Nothing, "The result folder.")
            .OfStudy(FilePath.Shape, (run, value) => run with { Out = FilePath.Read(value) }),
        Key("sweep", Affects.Nothing, "A list of values for each key, or for key:option. Every combination is run.")
            .OfStudy(Sweep.Shape),
        Key("slurm", Affects.Nothing, "Settings for nearopt submit.")
            .OfStudy(SlurmSettings.Shape, (run, value) => run with { Slurm = SlurmSettings.Read(value) }),
        Key("$schema", Affects.Nothing, "This schema's location, for editors.").OfStudy(Text.Shape),
    ];

    /// <summary>The keys that may differ between the runs of a sweep.</summary>
    public static IEnumerable<string> Sweepable => All.Where(key => key.IsOfRun).Select(key => key.Name);

    /// <summary>Keys ignore case.</summary>
    public static ConfigKey? Find(string name) =>
        All.FirstOrDefault(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The key that <c>key:sub</c> reaches into.</summary>
    public static ConfigKey? Of(string path) => Find(path.Split(':')[0]);

    private static ConfigKey Key(string name, Affects affects, string description) => new(name, affects, description);

    // Each scenario has a sense of its own, unless the key overrides them all.
    private static JsonNode? ResolvedSense(RunConfig run, Experiment experiment) =>
        Sense.OrUnset().Write(run.Scenarios.Count > 0 ? run.Sense : experiment.Model.Sense);

    private static JsonNode? ResolvedSpace(Experiment experiment) =>
        experiment.Method.Descriptor.Kind == PluginKind.Metaheuristic
            ? Space.Write(experiment.Options.Space ?? SearchSpaceKind.Auto)
            : null;
}
