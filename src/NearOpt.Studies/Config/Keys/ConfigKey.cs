using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>One entry of <see cref="ConfigKeys"/>. Each method gives the key with one more thing declared.</summary>
/// <param name="Name">As a config spells it.</param>
/// <param name="Affects">What a change to it does to a folder's work.</param>
/// <param name="Description">What an editor shows.</param>
internal sealed record ConfigKey(string Name, Affects Affects, string Description)
{
    /// <summary>Its JSON schema, without the options of plugins, which only a catalog knows.</summary>
    public Func<JsonObject> Shape { get; init; } = () => [];

    /// <summary>Takes a given value into a config.</summary>
    public Func<RunConfig, ConfigValue, RunConfig> Read { get; init; } = (config, _) => config;

    /// <summary>Its value in <c>run.json</c>, from a config that has the experiment's options.</summary>
    public Func<RunConfig, Experiment, JsonNode?> Resolve { get; init; } = (_, _) => null;

    /// <summary>Its value where a config lacks it.</summary>
    public JsonNode? Default { get; init; }

    /// <summary>
    /// False if the default depends on the machine or on other keys, so that editors should not offer it.
    /// </summary>
    public bool ShowsDefault { get; init; } = true;

    /// <summary>What a folder that lacks the key is taken to have had; null for the default.</summary>
    public JsonNode? FormerValue { get; init; }

    /// <summary>It is recorded in <c>run.json</c>, and can be swept.</summary>
    public bool IsOfRun { get; init; } = true;

    /// <summary>The key that setting this one unsets.</summary>
    public string? Rival { get; init; }

    /// <summary>Null unless the key names a plugin.</summary>
    public PluginSlot? Slot { get; init; }

    /// <summary>It sets a property of <see cref="ExploreOptions"/>.</summary>
    public ConfigKey Option<T>(
        Form<T> form,
        Func<ExploreOptions, T> get,
        Func<ExploreOptions, T, ExploreOptions> set
    ) => Setting(form, run => get(run.Options), (run, value) => run with { Options = set(run.Options, value) });

    /// <summary>It sets a property of <see cref="RunConfig"/>, which the library has no use for.</summary>
    public ConfigKey Setting<T>(Form<T> form, Func<RunConfig, T> get, Func<RunConfig, T, RunConfig> set) =>
        this with
        {
            Shape = form.Shape,
            Read = (run, value) => set(run, form.Read(value)),
            Resolve = (run, _) => form.Write(get(run)),
            Default = form.Write(get(RunConfig.Default)),
        };

    /// <summary>It names a plugin, and holds that plugin's options.</summary>
    public ConfigKey Plugin(
        PluginKind kind,
        string defaultName,
        Func<ExploreOptions, PluginChoice, ExploreOptions> set
    ) =>
        this with
        {
            Slot = new(kind, defaultName),
            Read = (run, value) => run with { Options = set(run.Options, value.Plugin(defaultName)) },
            Resolve = (_, experiment) => experiment.Choices[Name]?.DeepClone(),
            Default = JsonValue.Create(defaultName),
        };

    /// <summary>It holds for a whole study, so that no run records it and no sweep varies it.</summary>
    public ConfigKey OfStudy(Func<JsonObject> shape, Func<RunConfig, ConfigValue, RunConfig>? read = null) =>
        this with
        {
            Shape = shape,
            Read = read ?? Read,
            IsOfRun = false,
        };

    /// <summary>For a key whose value in effect is not simply the one that was set.</summary>
    public ConfigKey ResolvedAs(Func<Experiment, JsonNode?> resolve) =>
        this with
        {
            Resolve = (_, experiment) => resolve(experiment),
        };

    /// <inheritdoc cref="ResolvedAs(Func{Experiment, JsonNode})"/>
    public ConfigKey ResolvedAs(Func<RunConfig, Experiment, JsonNode?> resolve) => this with { Resolve = resolve };

    /// <summary>For a new key whose default is not what earlier releases did.</summary>
    public ConfigKey Formerly(JsonNode value) => this with { FormerValue = value };

    public ConfigKey InPlaceOf(string rival) => this with { Rival = rival };

    public ConfigKey WithoutDefault() => this with { ShowsDefault = false };
}

/// <summary>The place for a plugin that a key gives.</summary>
/// <param name="Kind">The plugins that fit.</param>
/// <param name="DefaultName">The plugin of an object without a name.</param>
internal sealed record PluginSlot(PluginKind Kind, string DefaultName)
{
    /// <summary>Keys that the host reads beside any plugin's options, with their schemas.</summary>
    public ImmutableArray<(string Key, Func<JsonObject> Shape)> HostKeys { get; init; } = [];
}
