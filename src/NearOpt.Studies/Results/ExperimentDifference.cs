using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>Tells whether a folder holds the experiment that is about to run into it.</summary>
internal static class ExperimentDifference
{
    // Keys that shape the results. The rest only say how many there are, or how they are computed.
    private static readonly string[] OptimumKeys = ["sense", "relax"];
    private static readonly string[] RegionKeys = ["gap", "absoluteGap", "fixed", "limits"];
    private static readonly string[] MethodKeys =
    [
        "scale",
        "method",
        "metric",
        "fitness",
        "space",
        "seed",
        "tolerance",
    ];

    /// <summary>What would make the stored optimum wrong.</summary>
    public static IEnumerable<string> OfOptimum(RunManifest stored, RunManifest wanted) =>
        (
            stored.Model.Sha256 == wanted.Model.Sha256
                ? []
                : new[]
                {
                    $"the model file has changed (SHA-256 {Short(stored.Model.Sha256)} there, {Short(wanted.Model.Sha256)} now)",
                }
        ).Concat(OptimumKeys.SelectMany(key => Compare(key, stored.Config[key], wanted.Config[key])));

    /// <summary>What would make the stored searches wrong, given the same optimum.</summary>
    public static IEnumerable<string> OfSearches(RunManifest stored, RunManifest wanted) =>
        OfRanges(stored, wanted)
            .Concat(MethodKeys.SelectMany(key => Compare(key, stored.Config[key], wanted.Config[key])));

    /// <summary>What would make the stored ranges wrong, given the same optimum.</summary>
    public static IEnumerable<string> OfRanges(RunManifest stored, RunManifest wanted) =>
        RegionKeys
            .SelectMany(key => Compare(key, stored.Config[key], wanted.Config[key]))
            .Concat(
                AreSame(stored.Axes, wanted.Axes)
                    ? []
                    :
                    [
                        $"the axes differ (explore is {Show(stored.Config["explore"])} there, with {stored.Axes.Length} axes; {Show(wanted.Config["explore"])} now, with {wanted.Axes.Length})",
                    ]
            );

    /// <summary>Whether a finished run would have more to do under the wanted config.</summary>
    public static bool AsksForMore(RunManifest stored, RunManifest wanted) =>
        (int?)stored.Config["alternatives"] < (int?)wanted.Config["alternatives"]
        || (int?)stored.Config["patience"] < (int?)wanted.Config["patience"]
        || ((bool?)wanted.Config["ranges"] == true && (bool?)stored.Config["ranges"] != true)
        || OfSearches(stored, wanted).Any();

    public static bool AreSame(ImmutableArray<AxisEntry> first, ImmutableArray<AxisEntry> second) =>
        first.Length == second.Length
        && first
            .Zip(second)
            .All(pair =>
                pair.First.Name == pair.Second.Name
                && pair.First.Variables.SequenceEqual(pair.Second.Variables)
                && pair.First.Coefficients.SequenceEqual(pair.Second.Coefficients)
            );

    private static IEnumerable<string> Compare(string key, JsonNode? stored, JsonNode? wanted)
    {
        // An option that a later version of a plugin adds is no difference.
        if (stored is JsonObject before && wanted is JsonObject now && JsonNode.DeepEquals(before["name"], now["name"]))
            return before.SelectMany(entry => Compare($"{key}:{entry.Key}", entry.Value, now[entry.Key]));
        return JsonNode.DeepEquals(stored, JsonNode.Parse(wanted?.ToJsonString() ?? "null"))
            ? []
            : [$"{key} is {Show(stored)} there and {Show(wanted)} now"];
    }

    private static string Show(JsonNode? node) =>
        ((node as JsonObject)?["name"] ?? node)?.ToJsonString(new(RunManifest.Json) { WriteIndented = false })
            is { } text
            ? text.Length > 120
                ? text[..120] + "..."
                : text
            : "not set";

    private static string Short(string hash) => hash[..Math.Min(12, hash.Length)];
}
