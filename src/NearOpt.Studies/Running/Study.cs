using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>One run of a study.</summary>
/// <param name="Config">Its checked config.</param>
/// <param name="Folder">Its result folder.</param>
/// <param name="Values">Its swept values; empty outside a sweep.</param>
internal sealed record Combination(RunConfig Config, string Folder, JsonObject Values)
{
    public string Name => Path.GetFileName(Folder);
}

/// <summary>All the runs that a config asks for: one, or every combination of its sweep.</summary>
internal sealed partial record Study(string Folder, ImmutableArray<Combination> Runs, bool IsSweep)
{
    public const int MostCombinations = 10_000;

    /// <exception cref="InputException">The config is wrong, in any combination.</exception>
    public static Study Plan(ConfigDocument document)
    {
        var sweep = new ConfigValue(document.Root, "")["sweep"];
        var problems = new Problems(document.File);
        var lists = sweep.IsGiven ? problems.Try(() => Lists(sweep, "").ToList(), []) : [];
        if (lists.Aggregate(1.0, (product, list) => product * list.Values.Count) is > MostCombinations and var size)
            problems.Add(
                FormattableString.Invariant(
                    $"the sweep has {size} combinations, and the limit is {MostCombinations}. Split it into several configs."
                )
            );
        if (
            lists
                .GroupBy(list => list.Key, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(group => group.Count() > 1) is
            { } twice
        )
            problems.Add($"sweep: '{twice.Key}' is given twice. Keep one.");
        problems.ThrowIfAny();

        IEnumerable<JsonObject> combinations =
        [
            [],
        ];
        foreach (var (key, values) in lists)
            combinations = combinations.SelectMany(
                _ => values,
                (before, value) =>
                    new JsonObject([.. before.Select(entry => Copy(entry.Key, entry.Value)), Copy(key, value)])
            );
        var runs = combinations
            .Select(values => (Values: values, Config: ConfigReader.Read(With(document, values))))
            .ToList();
        var folder = Path.TrimEndingDirectorySeparator(
            runs[0].Config.Out ?? DefaultFolder(document, runs[0].Config, lists.Count > 0)
        );
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return new(
            folder,
            [
                .. runs.Select(run => new Combination(
                    run.Config,
                    lists.Count > 0 ? Path.Combine(folder, NameOf(run.Values, taken)) : folder,
                    run.Values
                )),
            ],
            lists.Count > 0
        );

        static KeyValuePair<string, JsonNode?> Copy(string key, JsonNode? value) => new(key, value?.DeepClone());
    }

    // A key's options are set after the key itself, which would replace them.
    private static ConfigDocument With(ConfigDocument document, JsonObject values)
    {
        var copy = document with { Root = document.Root.Without("sweep") };
        foreach (var (key, value) in values.OrderBy(entry => entry.Key.Count(':')))
            copy.Set(key, value);
        return copy;
    }

    // "method:cumulative": [...] and "method": { "cumulative": [...] } mean the same.
    private static IEnumerable<(string Key, JsonArray Values)> Lists(ConfigValue sweep, string prefix) =>
        (
            sweep.Node as JsonObject ?? throw sweep.Expected("an object that gives a list of values for each key")
        ).SelectMany(entry =>
        {
            var (key, top) = (prefix + entry.Key, (prefix + entry.Key).Split(':')[0]);
            if (!ConfigReader.SweepableKeys.Contains(top, StringComparer.OrdinalIgnoreCase))
                throw new InputException(
                    $"sweep: '{top}' is not a key that can be swept.{Names.Hint(top, ConfigReader.SweepableKeys)}"
                );
            return entry.Value switch
            {
                JsonObject => Lists(sweep[entry.Key], key + ":"),
                JsonArray { Count: > 0 } values when values.DistinctBy(SweepSummary.Show).Count() == values.Count =>
                [
                    (key, values),
                ],
                _ => throw sweep[entry.Key].Expected("a list of one or more different values"),
            };
        });

    private static string DefaultFolder(ConfigDocument document, RunConfig config, bool isSweep)
    {
        var stem = document.File is { } file
            ? Path.GetFileNameWithoutExtension(file)
            : $"{Path.GetFileName(config.Model).Split('.')[0]}-{(isSweep ? "sweep" : config.Options.Method.Name)}";
        return Path.GetFullPath(Path.Combine("results", stem));
    }

    // A name follows from the values, so that a sweep with more values finds its earlier folders.
    private static string NameOf(JsonObject values, HashSet<string> taken)
    {
        const int Longest = 100;
        var plain = string.Join(
                '_',
                values.Select(entry => $"{entry.Key.Replace(':', '.')}-{SweepSummary.Show(entry.Value)}")
            )
            .Replace("%", "pct", StringComparison.Ordinal);
        var safe = Unsafe().Replace(plain, "-").TrimEnd('-', '.');
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(values.ToJsonString())))[..8];
        return safe == plain && safe.Length <= Longest && taken.Add(safe)
            ? safe
            : $"{safe[..Math.Min(safe.Length, Longest)]}-{hash}";
    }

    [GeneratedRegex("[^A-Za-z0-9._]+")]
    private static partial Regex Unsafe();
}
