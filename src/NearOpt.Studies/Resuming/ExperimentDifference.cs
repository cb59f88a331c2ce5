using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>How the experiment in a folder differs from the one that is about to run, in words for the user.</summary>
internal sealed class ExperimentDifference(RunManifest stored, RunSetup run)
{
    private const int ShownLetters = 120;
    private const int ShownDigits = 12;

    private readonly RunManifest wanted = run.Manifest;
    private readonly JsonObject storedConfig = FormerValues.OfAllKeys.Complete(stored.Config);

    /// <summary>What would make the stored optimum wrong.</summary>
    public IEnumerable<string> OfOptimum => OfModel().Concat(OfKeys(Affects.Optimum));

    /// <summary>What would make the stored ranges wrong, given the same optimum.</summary>
    public IEnumerable<string> OfRegion => OfKeys(Affects.Region).Concat(OfAxes());

    /// <summary>What would make the stored searches wrong, given the same optimum.</summary>
    public IEnumerable<string> OfSearches => OfRegion.Concat(OfKeys(Affects.Searches));

    /// <summary>Whether a finished run would have more to do under the wanted config.</summary>
    public bool AsksForMore =>
        OfSearches.Any()
        || KeysThat(Affects.Extent).Any(key => Amount(storedConfig[key.Name]) < Amount(wanted.Config[key.Name]));

    private static IEnumerable<ConfigKey> KeysThat(Affects affects) =>
        ConfigKeys.All.Where(key => key.Affects == affects);

    private IEnumerable<string> OfKeys(Affects affects) => KeysThat(affects).SelectMany(OfKey);

    private IEnumerable<string> OfKey(ConfigKey key) =>
        Compare(key.Name, storedConfig[key.Name], wanted.Config[key.Name]);

    private IEnumerable<string> OfModel()
    {
        if (stored.Model.Sha256 != wanted.Model.Sha256)
            yield return $"the model file has changed (SHA-256 {Hash(stored)} there, {Hash(wanted)} now)";

        static string Hash(RunManifest manifest) => string.Concat(manifest.Model.Sha256.Take(ShownDigits));
    }

    private IEnumerable<string> OfAxes()
    {
        if (AxisEntry.AreSame(stored.Axes, wanted.Axes))
            yield break;
        yield return $"the axes differ (explore is {Show(stored.Config["explore"])} there, "
            + $"with {stored.Axes.Length} axes; {Show(wanted.Config["explore"])} now, with {wanted.Axes.Length})";
    }

    private static IEnumerable<string> Compare(string path, JsonNode? before, JsonNode? now)
    {
        // An option that a later version of a plugin adds is no difference.
        if (before is JsonObject old && now is JsonObject current && JsonNode.DeepEquals(old["name"], current["name"]))
            return old.SelectMany(entry => Compare($"{path}:{entry.Key}", entry.Value, current[entry.Key]));
        var isSame = JsonNode.DeepEquals(AsRead(before), AsRead(now));
        return isSame ? [] : [$"{path} is {Show(before)} there and {Show(now)} now"];
    }

    // Values made in memory compare by their .NET types, so that a whole 1 would differ from 1.0.
    private static JsonNode? AsRead(JsonNode? node) => node is null ? null : JsonNode.Parse(node.ToJsonString());

    private static double Amount(JsonNode? node) =>
        node?.GetValueKind() switch
        {
            JsonValueKind.Number => (double)AsRead(node)!,
            JsonValueKind.True => 1,
            _ => 0,
        };

    private static string Show(JsonNode? node)
    {
        var shown = (node as JsonObject)?["name"] ?? node;
        var text = shown?.ToJsonString(ResultJson.OneLine) ?? "not set";
        return text.Length > ShownLetters ? text[..ShownLetters] + "..." : text;
    }
}
