using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>A value that a flag, <c>--set</c> or a sweep gives to a key.</summary>
/// <param name="Key">A key, or <c>key:sub</c>, where a number picks an item of a list.</param>
/// <param name="Value">Null stands for the default.</param>
internal sealed record Setting(string Key, JsonNode? Value)
{
    private static readonly string[] PathKeys = ["model", "out", "plugins", $"solver:{SolverKey.Library}"];

    public string Key { get; } = ConfigSyntax.FaultOfKey(Key) is { } fault ? throw new InputException(fault) : Key;

    public string TopKey => Levels[0];

    private string[] Levels => Key.Split(':');

    /// <summary>Reads <c>key:sub=value</c>, where the value is JSON or else plain text.</summary>
    public static Setting Parse(string assignment)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } key, var text])
        {
            throw new InputException(
                $"--set '{assignment}': write key=value or key:sub=value, such as solver:timeLimit=600."
            );
        }
        var value = ParseValue(key, text);

        // Paths on the command line are relative to the working folder.
        if (value is JsonValue && value.ToString() is { Length: > 0 } path && IsPathKey(key))
            value = Path.GetFullPath(path);
        return new(key, value);
    }

    /// <summary>The new value of <see cref="TopKey"/>, given what the lower layers have for it.</summary>
    public JsonNode? ApplyTo(JsonNode? current)
    {
        var slot = ConfigKeys.Find(TopKey)?.Slot;
        var inner = Levels.AsSpan(1);
        if (slot is not null && inner.IsEmpty && Value is JsonValue && current is JsonObject plugin)
            return Rename(plugin, slot);
        if (slot is not null && !inner.IsEmpty && current is JsonValue)
            current = new JsonObject { ["name"] = current.DeepClone() };
        return Replace(current, inner);
    }

    /// <summary>Whether a config has this value. Other settings may have added to it.</summary>
    public bool HoldsIn(ConfigDocument document)
    {
        var actual = Levels.Skip(1).Aggregate(document[TopKey].Node, Inside);
        if (ConfigKeys.Find(Key)?.Slot is null || Value is not JsonValue)
            return Contains(actual, Value);
        var name = actual is JsonObject plugin ? plugin.Find("name") : actual;
        return Value.ToString().Equals(name?.ToString(), StringComparison.OrdinalIgnoreCase);
    }

    private static JsonNode? Inside(JsonNode? node, string level) =>
        node switch
        {
            JsonObject entries => entries.Find(level),
            JsonArray items when IndexIn(level) is { } index => items.ElementAtOrDefault(index),
            _ => null,
        };

    private static bool Contains(JsonNode? whole, JsonNode? part) =>
        part switch
        {
            null => whole is not JsonValue,
            JsonObject entries => entries.All(entry => Contains(Inside(whole, entry.Key), entry.Value)),
            JsonArray items => items.Index().All(item => Contains(Inside(whole, $"{item.Index}"), item.Item)),
            _ => whole?.ToJsonString() == part.ToJsonString(),
        };

    private static bool IsPathKey(string key) => PathKeys.Contains(key, StringComparer.OrdinalIgnoreCase);

    private static JsonNode? ParseValue(string key, string text)
    {
        try
        {
            var isNested = text.TrimStart() is ['{' or '[', ..];
            return isNested ? ConfigSyntax.Parse(text, $"--set {key}") : JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
        catch (InputException) when (!text.Contains('"', StringComparison.Ordinal))
        {
            // A pattern such as [x]* only looks like a list.
            return text;
        }
    }

    // Naming the configured plugin again keeps its options. Another plugin keeps only the host's keys.
    private JsonNode? Rename(JsonObject plugin, PluginSlot slot)
    {
        if (plugin.Find("name") is not { } name)
            return Replace(plugin, ["name"]);
        if (name.ToString().Equals(Value!.ToString(), StringComparison.OrdinalIgnoreCase))
            return plugin;

        var renamed = new JsonObject { ["name"] = Value.DeepClone() };
        foreach (var (key, _) in slot.HostKeys)
        {
            if (plugin.Find(key) is { } kept)
                renamed[key] = kept.DeepClone();
        }
        return renamed.Count > 1 ? renamed : Value.DeepClone();
    }

    private JsonNode? Replace(JsonNode? node, ReadOnlySpan<string> path)
    {
        if (path.IsEmpty)
            return Value?.DeepClone();
        if (node is null or JsonArray && IndexIn(path[0]) is { } index)
            return ReplaceItem(node?.AsArray() ?? [], index, path[1..]);
        if ((node ?? new JsonObject()) is not JsonObject entries)
            throw new InputException(
                $"{Key}: '{path[0]}' cannot be set, because what comes before it is not an object."
            );

        var key = entries.Spelling(path[0]) ?? path[0];
        entries[key] = Replace(entries[key]?.DeepClone(), path[1..]);
        return entries;
    }

    private JsonArray ReplaceItem(JsonArray items, int index, ReadOnlySpan<string> path)
    {
        if (index > items.Count)
            throw new InputException($"{Key}: the list has {items.Count} items, numbered from 0.");
        if (index == items.Count)
            items.Add(null);
        items[index] = Replace(items[index]?.DeepClone(), path);
        return items;
    }

    private static int? IndexIn(string level) =>
        int.TryParse(level, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? index : null;
}
