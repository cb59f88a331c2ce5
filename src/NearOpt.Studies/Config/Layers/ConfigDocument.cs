using System.Text.Json.Nodes;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Configuration.Memory;

namespace NearOpt.Studies;

/// <summary>
/// A config before it is checked, as layers of configuration: the file, the flags, each <c>--set</c>, and a sweep's
/// values. The last layer that has a key decides it.
/// </summary>
/// <remarks>
/// A layer holds each key's whole value as JSON text. The package's own JSON and command-line sources flatten values
/// to strings under sorted keys, which loses types, order, case and empty lists, and they merge lists by index, so that
/// a shorter <c>--explore</c> would keep the tail of the file's. For the same reasons the binder cannot read them.
/// </remarks>
internal sealed class ConfigDocument
{
    private readonly ImmutableList<MemoryConfigurationSource> layers;
    private readonly IConfiguration configuration;

    /// <param name="keys">The first layer.</param>
    /// <param name="folder">What its paths are relative to.</param>
    /// <param name="file">Where it was read from; null when the user named only a model.</param>
    public ConfigDocument(JsonObject keys, string folder, string? file)
        : this([LayerOf(keys)], folder, file) { }

    private ConfigDocument(ImmutableList<MemoryConfigurationSource> layers, string folder, string? file)
    {
        this.layers = layers;
        Folder = folder;
        File = file;
        var builder = new ConfigurationBuilder();
        layers.ForEach(layer => builder.Add(layer));
        configuration = builder.Build();
    }

    public string Folder { get; }

    public string? File { get; }

    /// <summary>The settings that came from the command line.</summary>
    public ImmutableList<Setting> Overrides { get; private init; } = [];

    /// <summary>A copy of a key's value.</summary>
    public ConfigValue this[string key] => new(configuration[key] is { } json ? JsonNode.Parse(json) : null, key);

    /// <summary>The document under one more layer.</summary>
    public ConfigDocument With(Setting setting) => With(setting, Overrides);

    /// <summary>A setting from the command line also takes its key out of the sweep.</summary>
    public ConfigDocument Override(Setting setting)
    {
        var below = this["sweep"].Node is JsonObject sweep
            ? With(new("sweep", Sweep.Without(sweep, setting.Key)))
            : this;
        return below.With(setting, Overrides.Add(setting));
    }

    /// <summary>The value of every key, in the order and the spelling in which the keys first came.</summary>
    public JsonObject ToJson()
    {
        var keys = layers.SelectMany(layer => layer.InitialData!).Select(entry => entry.Key);
        return new(
            keys.Distinct(StringComparer.OrdinalIgnoreCase).Select(key => KeyValuePair.Create(key, this[key].Node))
        );
    }

    private static MemoryConfigurationSource LayerOf(JsonObject keys) =>
        new() { InitialData = [.. keys.Select(key => KeyValuePair.Create(key.Key, key.Value?.ToJsonString()))] };

    private ConfigDocument With(Setting setting, ImmutableList<Setting> overrides)
    {
        var layer = new JsonObject { [setting.TopKey] = setting.ApplyTo(this[setting.TopKey].Node) };
        if (setting.Value is not null && ConfigKeys.Find(setting.Key)?.Rival is { } rival)
            layer[rival] = null;
        return new(layers.Add(LayerOf(layer)), Folder, File) { Overrides = overrides };
    }
}
