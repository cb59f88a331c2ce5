using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Cli;

/// <summary>Lays axes out as the key <c>explore</c> of a config, as a person would type it.</summary>
internal static class ExploreEntry
{
    /// <summary>Bare patterns are short, so several share a line.</summary>
    private const int PatternsPerLine = 6;

    // The default encoder is made for web pages, and would escape quotes, plus signs and accents in names.
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Of(IEnumerable<AxisSelection> selections)
    {
        var lines = new List<List<JsonNode>>();
        foreach (var entry in selections.Select(selection => selection.ToJson()))
        {
            var lastHasRoom = lines.LastOrDefault() is [JsonValue, ..] and { Count: < PatternsPerLine };
            if (entry is JsonValue && lastHasRoom)
                lines[^1].Add(entry);
            else
                lines.Add([entry]);
        }
        var newLine = Environment.NewLine;
        var body = string.Join($",{newLine}", lines.Select(line => $"  {List(line)}"));
        return $"\"explore\": [{newLine}{body}{newLine}]";
    }

    private static string List(IEnumerable<JsonNode?> nodes) => string.Join(", ", nodes.Select(Inline));

    private static string Inline(JsonNode? node) =>
        node switch
        {
            JsonArray array => $"[{List(array)}]",
            JsonObject entry =>
                $"{{ {string.Join(", ", entry.Select(key => $"\"{key.Key}\": {Inline(key.Value)}"))} }}",
            _ => node?.ToJsonString(Readable) ?? "null",
        };
}
