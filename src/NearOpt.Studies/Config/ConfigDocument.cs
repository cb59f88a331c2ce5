using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>A config as JSON, before it is checked: the form that flags and sweeps change.</summary>
/// <param name="Root">The keys.</param>
/// <param name="Folder">What its paths are relative to.</param>
/// <param name="File">Where it was read from; null when the user named only a model.</param>
internal sealed record ConfigDocument(JsonObject Root, string Folder, string? File)
{
    private const long MostBytes = 64 << 20;

    private static readonly string[] PluginKeys = ["method", "metric", "fitness", "solver"];

    /// <summary>Reads a config file, or makes a config that names the file if it is a model.</summary>
    public static ConfigDocument Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The path is empty. Name a config or a model file.");
        var full = Path.GetFullPath(path);
        if (!IsConfig(full))
            return new(new() { ["model"] = full }, Directory.GetCurrentDirectory(), null);
        return ConfigSyntax.Parse(TextFile.ReadAllText(path, MostBytes), path) is JsonObject root
            ? new(root, Path.GetDirectoryName(full)!, path)
            : throw new InputException($"{path}: a config is one JSON object, such as {{ \"model\": \"grid.mps\" }}.");
    }

    /// <summary>Applies <c>key:sub=value</c>, where the value is JSON or else plain text.</summary>
    public void Override(string assignment)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } key, var text])
            throw new InputException(
                $"--set '{assignment}': write key=value or key:sub=value, such as solver:timeLimit=600."
            );
        JsonNode? value;
        try
        {
            value = text.TrimStart() is ['{' or '[', ..]
                ? ConfigSyntax.Parse(text, $"--set {key}")
                : JsonNode.Parse(text);
        }
        catch (Exception error)
            when (error is JsonException || (error is InputException && !text.Contains('"', StringComparison.Ordinal)))
        {
            value = text;
        }

        // Paths on the command line are relative to the working folder.
        Override(
            key,
            value is JsonValue && key.ToUpperInvariant() is "MODEL" or "OUT" or "PLUGINS" && text.Length > 0
                ? Path.GetFullPath(value.ToString())
                : value
        );
    }

    /// <summary>Sets a key from the command line, which also takes it out of the sweep.</summary>
    public void Override(string key, JsonNode? value)
    {
        if (Root.Find("sweep") is JsonObject sweep)
            sweep.Drop(key);
        Set(key, value);
    }

    /// <summary>Sets <c>key:sub</c>, where a number picks an item of a list.</summary>
    public void Set(string key, JsonNode? value)
    {
        var parts = key.Split(':');
        var isPlugin = PluginKeys.Contains(parts[0], StringComparer.OrdinalIgnoreCase);
        var current = Root.Find(parts[0]);
        if (parts.Length == 1 && value is not null && key.ToUpperInvariant() is "GAP" or "ABSOLUTEGAP")
            Root.Drop(key.Length == 3 ? "absoluteGap" : "gap");
        if (isPlugin && parts.Length > 1 && current is JsonValue)
            Root[Root.Spelling(parts[0])!] = new JsonObject { ["name"] = current.DeepClone() };

        // Naming the configured plugin again keeps its options. Another solver keeps the time limit, which is not an
        // option of its own.
        if (isPlugin && parts.Length == 1 && value is JsonValue && current is JsonObject configured)
        {
            if (
                string.Equals(configured.Find("name")?.ToString(), value.ToString(), StringComparison.OrdinalIgnoreCase)
            )
                return;
            if (configured.Find("name") is null)
                parts = [key, "name"];
            else if (
                key.Equals("solver", StringComparison.OrdinalIgnoreCase) && configured.Find("timeLimit") is { } limit
            )
                value = new JsonObject { ["name"] = value.DeepClone(), ["timeLimit"] = limit.DeepClone() };
        }
        Root[Root.Spelling(parts[0]) ?? parts[0]] = Replace(
            Root.Find(parts[0])?.DeepClone(),
            parts.AsSpan(1),
            value?.DeepClone(),
            key
        );
    }

    private static JsonNode? Replace(JsonNode? node, ReadOnlySpan<string> path, JsonNode? value, string key)
    {
        if (path.IsEmpty)
            return value;
        if (
            node is null or JsonArray
            && int.TryParse(path[0], NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        )
        {
            var items = node?.AsArray() ?? [];
            if (index > items.Count)
                throw new InputException($"{key}: the list has {items.Count} items, numbered from 0.");
            if (index == items.Count)
                items.Add(null);
            items[index] = Replace(items[index]?.DeepClone(), path[1..], value, key);
            return items;
        }
        var entries =
            (node ?? new JsonObject()) as JsonObject
            ?? throw new InputException(
                $"{key}: '{path[0]}' cannot be set, because what comes before it is not an object."
            );
        entries[entries.Spelling(path[0]) ?? path[0]] = Replace(
            entries.Find(path[0])?.DeepClone(),
            path[1..],
            value,
            key
        );
        return entries;
    }

    public static bool IsConfig(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".JSON" or ".JSONC")
            return true;
        try
        {
            using var file = System.IO.File.OpenRead(path);
            var start = new byte[4096];

            // Skips byte-order marks, the zeros of UTF-16 and blanks. An LP in the lp_solve language also opens with a
            // comment.
            var text = string.Concat(
                start
                    .Take(file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false))
                    .Where(letter => letter is > 32 and < 127)
                    .Select(letter => (char)letter)
            );
            return file.Length > 0
                && start[0] != 0x1F
                && (text.StartsWith('{') || (text.StartsWith('/') && text.Contains("{\"", StringComparison.Ordinal)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // The model reader explains it.
            return false;
        }
    }
}
