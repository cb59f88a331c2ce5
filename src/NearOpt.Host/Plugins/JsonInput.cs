using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Infrastructure;

/// <summary>Reads JSON that a user wrote, in which keys ignore case.</summary>
public static partial class JsonInput
{
    /// <summary>The key as the user spelt it; null if it is not there.</summary>
    public static string? Spelling(this JsonObject json, string key) =>
        json.Select(entry => entry.Key).FirstOrDefault(own => own.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The key's value; null if it is not there.</summary>
    public static JsonNode? Find(this JsonObject json, string key) =>
        json.Spelling(key) is { } spelt ? json[spelt] : null;

    /// <summary>A copy that lacks the key.</summary>
    public static JsonObject Without(this JsonObject json, string key)
    {
        var copy = json.DeepClone().AsObject();
        copy.Remove(json.Spelling(key) ?? key);
        return copy;
    }

    /// <summary>The message for a value that is not what its place needs.</summary>
    public static string Mismatch(JsonNode? node, string path, string expected)
    {
        var shown = node?.GetValueKind() switch
        {
            null => "missing",
            JsonValueKind.Object => "an object",
            JsonValueKind.Array => "a list",
            _ => $"'{node}'",
        };
        var hasComma = node is JsonValue && DecimalComma().IsMatch(node.ToString());
        var advice = hasComma ? " Write a decimal point, not a decimal comma, and no thousands separator." : "";
        return $"{path} is {shown}, but must be: {expected}.{advice}";
    }

    /// <summary>Reads a name, or an object with a name and options. A default lets the name be left out.</summary>
    /// <exception cref="InputException">It is neither.</exception>
    public static PluginChoice ReadPlugin(JsonNode? node, string path, string? defaultName)
    {
        if (node is JsonValue)
            return new(NameIn(node, path));
        if (node is not JsonObject given)
            throw new InputException(Mismatch(node, path, "a plugin's name, or { \"name\": ..., its options }"));
        var name = given.Find("name") is { } own ? NameIn(own, $"{path}:name") : defaultName;
        return new(name ?? throw new InputException($"{path} needs a \"name\"."), given.Without("name"));
    }

    /// <summary>A copy of the options that the user gave a plugin.</summary>
    public static JsonObject ToOptions(this PluginChoice choice) => choice.ToOptions();

    private static string NameIn(JsonNode node, string path) =>
        node is JsonValue && node.ToString() is { Length: > 0 } name
            ? name
            : throw new InputException(Mismatch(node, path, "a text that is not empty"));

    [GeneratedRegex(@"^\s*[-+]?[\d.]*,\d[\d,.]*\s*%?\s*$")]
    private static partial Regex DecimalComma();
}
