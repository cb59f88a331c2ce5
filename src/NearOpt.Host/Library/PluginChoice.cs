using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt;

/// <summary>A plugin by name, with its options. A string converts to one.</summary>
public sealed class PluginChoice
{
    private readonly JsonObject options;

    /// <summary>Chooses a plugin.</summary>
    /// <param name="name">The name that <c>nearopt plugins</c> lists.</param>
    /// <param name="options">
    /// An object whose properties are the plugin's options, such as <c>new { cumulative = true }</c>.
    /// </param>
    public PluginChoice(string name, object? options = null)
    {
        var json = options is null ? new JsonObject() : JsonSerializer.SerializeToNode(options);
        Name = name;
        this.options =
            json as JsonObject
            ?? throw new ArgumentException("The options must be an object with properties.", nameof(options));
    }

    /// <summary>The plugin's name.</summary>
    public string Name { get; }

    /// <summary>Chooses a plugin with its default options.</summary>
    public static implicit operator PluginChoice(string name) => new(name);

    internal JsonObject ToOptions() => options.DeepClone().AsObject();
}
