using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>Checks a config document and gives it types.</summary>
internal static class ConfigReader
{
    public static readonly string[] Keys =
    [
        "model",
        "sense",
        "relax",
        "gap",
        "absoluteGap",
        "alternatives",
        "patience",
        "seed",
        "explore",
        "fixed",
        "limits",
        "scale",
        "ranges",
        "method",
        "metric",
        "fitness",
        "space",
        "solver",
        "resolve",
        "tolerance",
        "workers",
        "plugins",
        "out",
        "sweep",
        "slurm",
        "$schema",
    ];

    public static readonly string[] SweepableKeys = [.. Keys.Except(["sweep", "slurm", "out", "$schema"])];

    /// <exception cref="InputException">With every problem found.</exception>
    public static RunConfig Read(ConfigDocument document)
    {
        var (root, problems, defaults) = (
            new ConfigValue(document.Root, ""),
            new Problems(document.File),
            new ExploreOptions()
        );
        problems.Try(() => root.Allow(Keys), root);
        if (root["absoluteGap"].IsGiven && Get("gap", value => value.Share(), 0) != 0)
            problems.Add("gap and absoluteGap are both given. Keep one.");
        if (!root["model"].IsGiven)
            problems.Add("the key 'model' is missing. It names the MPS or LP file.");
        if (root["explore"].Node is JsonArray { Count: 0 })
            problems.Add("explore is an empty list. Name some axes, or leave the key out to explore every variable.");
        var options = new ExploreOptions
        {
            Gap = Get("gap", value => value.Share(), defaults.Gap),
            AbsoluteGap = Get<double?>("absoluteGap", value => value.Number(), null),
            Alternatives = Get("alternatives", value => value.Count(), defaults.Alternatives),
            Patience = Get("patience", value => value.Count(), defaults.Patience),
            Seed = Get("seed", value => value.Whole(), defaults.Seed),
            Relax = Get("relax", value => value.Flag(), false),

            Explore = List("explore", ReadAxes),
            Fixed = List("fixed", value => value.Text()),
            Limits = List("limits", ReadLimit),
            ScaleByRange = Get("scale", value => value.OneOf(("none", false), ("range", true)), false),
            Method = Get("method", value => value.Plugin(PluginDefaults.Method), defaults.Method),
            Metric = Get<PluginChoice?>("metric", value => value.Plugin(PluginDefaults.Metric), null),
            Fitness = Get<PluginChoice?>("fitness", value => value.Plugin(PluginDefaults.Fitness), null),
            Space = Get<SearchSpaceKind?>(
                "space",
                value =>
                    value.OneOf(
                        ("auto", SearchSpaceKind.Auto),
                        ("variables", SearchSpaceKind.Variables),
                        ("mixes", SearchSpaceKind.Mixes)
                    ),
                null
            ),
            Solver = Get("solver", ReadSolver, defaults.Solver),
            TimeLimit = Get(
                "solver",
                value =>
                    value["timeLimit"].IsGiven
                        ? TimeSpan.FromSeconds(Math.Clamp(value["timeLimit"].Number(), -1e9, 1e9))
                        : (TimeSpan?)null,
                null
            ),
            Resolve = Get(
                "resolve",
                value =>
                    value.OneOf([
                        .. Enum.GetValues<ResolveMode>().Select(mode => (mode.ToString().ToLowerInvariant(), mode)),
                    ]),
                ResolveMode.Auto
            ),
            Tolerance = Get("tolerance", value => value.Share(), 0),
            Workers = Get("workers", value => value.Count(), defaults.Workers),
        };
        var config = new RunConfig(Get("model", FullPath, ""), options)
        {
            Sense = Get<ObjectiveSense?>("sense", value => ReadSense(value), null),
            Ranges = Get("ranges", value => value.Flag(), false),
            Plugins = List("plugins", FullPath),
            Out = Get<string?>("out", FullPath, null),
            Slurm = Get("slurm", SlurmSettings.Read, new()),
        };
        OptionRules.Check(options, problems);
        problems.ThrowIfAny();
        return config;

        T Get<T>(string key, Func<ConfigValue, T> read, T fallback) =>
            root[key].IsGiven ? problems.Try(() => read(root[key]), fallback) : fallback;

        ImmutableArray<T> List<T>(string key, Func<ConfigValue, T> read)
            where T : class =>
            [.. root[key].Items().Select(item => problems.Try<T?>(() => read(item), null)).OfType<T>()];

        // A config written on Windows should also run on a cluster.
        string FullPath(ConfigValue value)
        {
            var path = Path.GetFullPath(value.Text(), document.Folder);
            return Path.Exists(path) ? path : Path.GetFullPath(value.Text().Replace('\\', '/'), document.Folder);
        }
    }

    public static ObjectiveSense ReadSense(ConfigValue value) =>
        value.OneOf(
            ("min", ObjectiveSense.Minimize),
            ("max", ObjectiveSense.Maximize),
            ("minimize", ObjectiveSense.Minimize),
            ("maximize", ObjectiveSense.Maximize)
        );

    private static PluginChoice ReadSolver(ConfigValue value)
    {
        var choice = value.Plugin(PluginDefaults.Solver);
        var options = choice.ToOptions().Without("timeLimit");

        // The solver's own options are checked by the binder, which does not know of this key.
        return
            options
                .Select(entry => entry.Key)
                .FirstOrDefault(key =>
                    key.Replace("_", "").Replace("-", "").StartsWith("timeLi", StringComparison.OrdinalIgnoreCase)
                )
                is { } slip
            ? throw new InputException($"unknown key 'solver:{slip}'. Did you mean 'timeLimit'?")
            : new(choice.Name, options);
    }

    private static AxisLimit ReadLimit(ConfigValue value) =>
        value.Allow("axis", "min", "max")["min"].IsGiven || value["max"].IsGiven
            ? new(
                value["axis"].Text(),
                value["min"].IsGiven ? value["min"].Number() : double.NegativeInfinity,
                value["max"].IsGiven ? value["max"].Number() : double.PositiveInfinity
            )
            : throw new InputException($"{value.Path} needs a \"min\" or a \"max\".");

    private static AxisSelection ReadAxes(ConfigValue value)
    {
        if (value.Node is not JsonObject)
            return value.Text();
        value.Allow("name", "sum", "terms", "groupBy", "type");
        return (
            value["name"].IsGiven,
            value["sum"].IsGiven,
            value["terms"].IsGiven,
            value["groupBy"].IsGiven,
            value["type"].IsGiven
        ) switch
        {
            (true, true, false, false, false) => AxisSelection.Sum(
                value["name"].Text(),
                value["sum"].Items().Select(item => item.Text())
            ),
            (true, false, true, false, false) => AxisSelection.Terms(
                value["name"].Text(),
                value["terms"].Items().SelectMany(ReadTerm)
            ),
            (false, false, false, true, false) => AxisSelection.GroupBy(value["groupBy"].Text()),
            (false, false, false, false, true) => value["type"]
                .OneOf(
                    ("integer", AxisSelection.Integers),
                    ("binary", AxisSelection.Binaries),
                    ("continuous", AxisSelection.Continuous)
                ),
            _ => throw new InputException(
                $"{value.Path} must be a pattern, or hold one of: name and sum; name and terms; groupBy; type."
            ),
        };
    }

    private static IEnumerable<(string, double)> ReadTerm(ConfigValue term)
    {
        var coefficient = term.Allow("variables", "coefficient")["coefficient"].IsGiven
            ? term["coefficient"].Number()
            : 1;
        return term["variables"].IsGiven
            ? term["variables"].Items().Select(item => (item.Text(), coefficient))
            : throw term["variables"].Expected("a pattern");
    }
}
