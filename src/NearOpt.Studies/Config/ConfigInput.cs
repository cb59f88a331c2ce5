using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>What a command line says of a study. Each property is layered over those before it.</summary>
/// <param name="Path">A config file, or a model.</param>
public sealed record ConfigInput(string Path)
{
    /// <summary>The keys that have flags of their own, with full paths.</summary>
    public JsonObject Flags { get; init; } = [];

    /// <summary>Each is <c>key=value</c> or <c>key:sub=value</c>.</summary>
    public IReadOnlyList<string> Assignments { get; init; } = [];

    /// <summary>Full paths, which are added to the key <c>plugins</c>.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>The names of all config keys.</summary>
    public static IEnumerable<string> Keys => ConfigKeys.All.Select(key => key.Name);

    /// <summary>Whether a file is a config and not a model.</summary>
    public static bool IsConfig(string path) => ConfigFile.IsConfig(path);

    /// <summary>Reads a value of the key <c>sense</c>.</summary>
    /// <exception cref="InputException">It is none.</exception>
    public static ObjectiveSense ReadSense(string word) => Forms.Sense.Read(new(JsonValue.Create(word), "sense"));

    internal ConfigDocument Open()
    {
        var document = ConfigFile.Open(Path);
        foreach (var (key, value) in Flags)
            document = document.Override(new(key, value));
        foreach (var assignment in Assignments)
            document = document.Override(Setting.Parse(assignment));
        if (PluginFolders.Count == 0)
            return document;

        var configured = document["plugins"].Items().Select(item => item.Node?.DeepClone());
        var added = PluginFolders.Select(folder => JsonValue.Create(folder));
        return document.Override(new("plugins", new JsonArray([.. configured, .. added])));
    }
}
