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
    public IEnumerable<string> OfRegion => OfKeys(Affects.Region).Concat(OfAxes()).Concat(OfLimitedTracks());

    /// <summary>What would make the stored searches wrong, given the same optimum.</summary>
    public IEnumerable<string> OfSearches => OfRegion.Concat(OfKeys(Affects.Searches));

    /// <summary>Whether a finished run would have more to do under the wanted config.</summary>
    public bool AsksForMore =>
        OfSearches.Any()
        || KeysThat(Affects.Extent).Any(key => Amount(storedConfig[key.Name]) < Amount(wanted.Config[key.Name]));

    /// <summary>How one key differs, whether that makes another experiment or not.</summary>
    public IEnumerable<string> OfKey(ConfigKey key)
    {
        if (FormerValues.OfAllKeys.KeptBy(stored, run.Config).Any(kept => kept.Name == key.Name))
            return [];
        var before = storedConfig[key.Name];
        var now = wanted.Config[key.Name];
        if (key.Slot is { } slot && before is JsonObject plugin && IsSameKind(plugin, now) && !AreEqual(plugin, now))
            before = LaterOptions.Complete(plugin, slot, run);
        return Compare(key.Name, before, now);
    }

    private static IEnumerable<ConfigKey> KeysThat(Affects affects) =>
        ConfigKeys.All.Where(key => key.Affects == affects);

    private IEnumerable<string> OfKeys(Affects affects) => KeysThat(affects).SelectMany(OfKey);

    private IEnumerable<string> OfModel()
    {
        if (stored.Model.Sha256 == wanted.Model.Sha256)
            yield break;
        yield return (stored.Shared ?? wanted.Shared) is not null
            ? "the scenarios differ in their names, their files, their shared variables or their kind of gap"
            : $"the model file has changed (SHA-256 {Hash(stored)} there, {Hash(wanted)} now)";

        static string Hash(RunManifest manifest) => string.Concat(manifest.Model.Sha256.Take(ShownDigits));
    }

    private IEnumerable<string> OfAxes()
    {
        if (AxisEntry.AreSame(stored.Axes, wanted.Axes))
            yield break;
        yield return $"the axes differ (explore is {Show(stored.Config["explore"])} there, "
            + $"with {stored.Axes.Length} axes; {Show(wanted.Config["explore"])} now, with {wanted.Axes.Length})";
    }

    // What is only reported may change freely.
    private IEnumerable<string> OfLimitedTracks() =>
        from limit in run.Config.Options.Limits
        from now in wanted.Config["track"]!.AsArray().OfType<JsonObject>()
        where (string?)now["name"] is { } name && Names.Matches(limit.Axis, name)
        from before in (storedConfig["track"] as JsonArray ?? []).OfType<JsonObject>()
        where IsSameKind(before, now) && !AreEqual(before, now)
        select $"the limited quantity {Show(now)} is defined otherwise there";

    private static IEnumerable<string> Compare(string path, JsonNode? before, JsonNode? now)
    {
        if (AreEqual(before, now))
            return [];
        if (before is not JsonObject entries || !IsSameKind(entries, now))
            return [$"{path} is {Show(before)} there and {Show(now)} now"];
        var keys = entries.Concat(now!.AsObject()).Select(entry => entry.Key).Distinct();
        return keys.SelectMany(key => Compare($"{path}:{key}", before[key], now[key]));
    }

    // Two objects are compared entry by entry, unless they name different plugins.
    private static bool IsSameKind(JsonObject before, JsonNode? now) =>
        now is JsonObject && AreEqual(before["name"], now["name"]);

    private static bool AreEqual(JsonNode? before, JsonNode? now) => JsonNode.DeepEquals(AsRead(before), AsRead(now));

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
