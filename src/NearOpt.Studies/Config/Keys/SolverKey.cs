using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The key <c>solver</c>, which holds the host's time limit beside the plugin's own options.</summary>
internal static class SolverKey
{
    /// <summary>The one option of a solver that is a path.</summary>
    public const string Library = "library";

    private const string TimeLimit = "timeLimit";

    // Over thirty years, and still far inside a TimeSpan.
    private const double MostSeconds = 1e9;

    public static ConfigKey Declare(ConfigKey key) =>
        key with
        {
            Slot = new(PluginKind.Solver, PluginDefaults.Solver) { HostKeys = [(TimeLimit, TimeLimitShape)] },
            Read = Read,
            Resolve = (_, experiment) => Resolve(experiment),
            Default = JsonValue.Create(PluginDefaults.Solver),
        };

    private static RunConfig Read(RunConfig run, ConfigValue value) =>
        run with
        {
            Options = run.Options with
            {
                Solver = value.Try(ReadPlugin, run.Options.Solver),
                TimeLimit = value[TimeLimit].Try(ReadSeconds, null),
            },
        };

    private static PluginChoice ReadPlugin(ConfigValue value)
    {
        var choice = value.Plugin(PluginDefaults.Solver);
        var options = choice.ToOptions().Without(TimeLimit);
        if (value[Library].IsGiven)
            options[options.Spelling(Library)!] = value[Library].FullPath();

        // The plugin's options are checked by the binder, which could not suggest the host's key.
        if (options.Select(option => option.Key).FirstOrDefault(LooksLikeTimeLimit) is { } slip)
            throw new InputException($"unknown key 'solver:{slip}'. Did you mean '{TimeLimit}'?");
        return new(choice.Name, options);
    }

    private static TimeSpan? ReadSeconds(ConfigValue value) =>
        value.IsGiven ? TimeSpan.FromSeconds(Math.Clamp(value.Number(), -MostSeconds, MostSeconds)) : null;

    private static bool LooksLikeTimeLimit(string key) =>
        key.Replace("_", "").Replace("-", "").StartsWith("timeLi", StringComparison.OrdinalIgnoreCase);

    private static JsonNode Resolve(Experiment experiment)
    {
        var solver = experiment.Choices["solver"]!.DeepClone();
        solver[TimeLimit] = experiment.Options.TimeLimit?.TotalSeconds;
        return solver;
    }

    private static JsonObject TimeLimitShape() =>
        Shapes.Number.With("exclusiveMinimum", 0).Means("Seconds for the optimum, and for each search.");
}
