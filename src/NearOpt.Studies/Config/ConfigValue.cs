using System.Globalization;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// A JSON value with its place in the config. Each reader throws an <see cref="InputException"/> that names the place.
/// </summary>
internal sealed record ConfigValue(JsonNode? Node, string Path)
{
    public bool IsGiven => Node is not null;

    public ConfigValue this[string key] =>
        new((Node as JsonObject)?.Find(key), Path.Length == 0 ? key : $"{Path}:{key}");

    /// <summary>A list's items. A single value counts as a list of one.</summary>
    public IEnumerable<ConfigValue> Items() =>
        Node switch
        {
            null => [],
            JsonArray items => items.Select((item, index) => new ConfigValue(item, $"{Path}:{index}")),
            _ => [this],
        };

    public string Text() =>
        Node is JsonValue && Node.ToString() is { Length: > 0 } text
            ? text
            : throw Expected("a text that is not empty");

    public PluginChoice Plugin(string defaultName) =>
        Node is JsonArray
            ? throw Expected("a plugin's name, or { \"name\": ..., its options }")
            : JsonInput.ReadPlugin(Node, Path, defaultName);

    public bool Flag() =>
        Node is JsonValue && bool.TryParse(Node.ToString(), out var flag) ? flag : throw Expected("true or false");

    public double Number() => Parse(Node is JsonValue ? Node.ToString() : "") ?? throw Expected("a number");

    /// <summary>A number, or a percentage such as "10%".</summary>
    public double Share() =>
        Node is JsonValue && Node.ToString().Trim() is [.. var number, '%']
            ? Parse(number) / 100 ?? throw Expected("a number or a percentage")
            : Number();

    public int Count() =>
        Whole() is >= int.MinValue and <= int.MaxValue and var count
            ? (int)count
            : throw Expected($"at most {int.MaxValue}");

    public long Whole()
    {
        var text = Node is JsonValue ? Node.ToString() : "";
        return long.TryParse(text, CultureInfo.InvariantCulture, out var whole) ? whole
            : Parse(text) is { } number && double.IsInteger(number) && Math.Abs(number) < 1e15 ? (long)number
            : throw Expected("a whole number");
    }

    public T OneOf<T>(params (string Word, T Value)[] choices)
    {
        var text = Node is JsonValue ? Node.ToString().Trim() : "";
        string[] words = [.. choices.Select(choice => choice.Word)];
        return
            Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? choices[index].Value
            : throw new InputException(
                Expected($"one of {string.Join(", ", words)}").Message + Names.Hint(text, words)
            );
    }

    /// <summary>Refuses anything but an object with none but these keys.</summary>
    public ConfigValue Allow(params string[] keys)
    {
        var problems = new Problems();
        foreach (
            var (key, _) in Node as JsonObject ?? throw Expected($"an object with the keys {string.Join(", ", keys)}")
        )
        {
            if (!keys.Contains(key, StringComparer.OrdinalIgnoreCase))
                problems.Add(
                    $"unknown key '{this[key].Path}'.{(key.Split('.') is [var first, _, ..] && keys.Contains(first) ? $" Levels are joined by a colon: '{key.Replace('.', ':')}'." : Names.Hint(key, keys))}"
                );
        }
        problems.ThrowIfAny();
        return this;
    }

    public InputException Expected(string what)
    {
        var sweep =
            Node is JsonArray && ConfigReader.SweepableKeys.Contains(Path)
                ? $" To try several values, write \"sweep\": {{ \"{Path}\": [...] }}."
                : "";
        return new(JsonInput.Mismatch(Node, Path, what) + sweep);
    }

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;
}

/// <summary>Config keys ignore case.</summary>
internal static class JsonKeys
{
    public static void Drop(this JsonObject json, string key) => json.Remove(json.Spelling(key) ?? key);
}
