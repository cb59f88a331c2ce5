using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The few words of JSON Schema that the config needs.</summary>
internal static class Shapes
{
    public static JsonObject Text => new() { ["type"] = "string", ["minLength"] = 1 };

    public static JsonObject Flag => new() { ["type"] = "boolean" };

    public static JsonObject Number => new() { ["type"] = "number" };

    public static JsonObject Whole => new() { ["type"] = "integer" };

    /// <summary>A number or a percentage.</summary>
    public static JsonObject Share =>
        Either(Number.With("minimum", 0), new JsonObject { ["type"] = "string", ["pattern"] = @"^\s*[0-9.]+\s*%$" });

    public static JsonObject Words(params IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => JsonValue.Create(word))]) };

    public static JsonObject Either(params IEnumerable<JsonNode> shapes) =>
        new() { ["anyOf"] = new JsonArray([.. shapes]) };

    public static JsonObject ListOf(JsonNode item) => new() { ["type"] = "array", ["items"] = item };

    public static JsonObject OneOrMore(JsonNode item) => Either(ListOf(item), item.DeepClone());

    public static JsonObject Reference(string pointer) => new() { ["$ref"] = $"#/{pointer}" };

    /// <summary>An object with none but these keys.</summary>
    public static JsonObject Keys(params IEnumerable<(string Key, JsonObject Shape)> keys) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                keys.Select(key => KeyValuePair.Create<string, JsonNode?>(key.Key, key.Shape))
            ),
            ["additionalProperties"] = false,
        };

    public static JsonObject Needing(this JsonObject shape, params IEnumerable<string> keys) =>
        keys.Any() ? shape.With("required", new JsonArray([.. keys.Select(key => JsonValue.Create(key))])) : shape;

    public static JsonObject Means(this JsonObject shape, string? description) =>
        shape.With("description", description);

    /// <summary>Sets a keyword, unless its value is null.</summary>
    public static JsonObject With(this JsonObject shape, string keyword, JsonNode? value)
    {
        if (value is not null)
            shape[keyword] = value;
        return shape;
    }
}
