using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The <c>sweep</c> key of a config: a list of values for each of some keys.</summary>
internal sealed class Sweep
{
    private const int MostCombinations = 10_000;

    private readonly ConfigDocument document;
    private readonly List<(string Key, JsonArray Values)> lists;

    /// <exception cref="InputException">With every problem found.</exception>
    public Sweep(ConfigDocument document)
    {
        this.document = document;
        var sweep = document["sweep"];
        var problems = new Problems(document.File);
        lists = sweep.IsGiven ? problems.Try(() => ListsIn(sweep, "").ToList(), []) : [];

        var size = lists.Aggregate(1.0, (product, list) => product * list.Values.Count);
        if (size > MostCombinations)
        {
            problems.Add(
                Invariant.Text(
                    $"the sweep has {size} combinations, and the limit is {MostCombinations}. "
                        + $"Split it into several configs."
                )
            );
        }
        var byKey = lists.GroupBy(list => list.Key, StringComparer.OrdinalIgnoreCase);
        if (byKey.FirstOrDefault(group => group.Count() > 1) is { } twice)
            problems.Add($"sweep: '{twice.Key}' is given twice. Keep one.");
        problems.ThrowIfAny();
    }

    public bool IsEmpty => lists.Count == 0;

    /// <summary>The key's JSON schema.</summary>
    public static JsonObject Shape()
    {
        var anyInnerKey = $"^({string.Join('|', ConfigKeys.Sweepable)}):";
        return Shapes
            .Keys(ConfigKeys.Sweepable.Select(key => (key, ValuesOf(key))))
            .With("patternProperties", new JsonObject { [anyInnerKey] = true });

        static JsonObject ValuesOf(string key) =>
            Shapes.Either(
                Shapes.ListOf(Shapes.Reference($"properties/{key}")).With("minItems", 1),
                new JsonObject { ["type"] = "object" }
            );
    }

    /// <summary>A copy of a sweep that lacks the list of one key, whichever way it is written.</summary>
    public static JsonObject Without(JsonObject sweep, string key)
    {
        var rest = new JsonObject();
        foreach (var (name, value) in sweep)
        {
            if (value is JsonObject inner && key.StartsWith(name + ":", StringComparison.OrdinalIgnoreCase))
                rest[name] = Without(inner, key[(name.Length + 1)..]);
            else if (value is JsonObject || !name.Equals(key, StringComparison.OrdinalIgnoreCase))
                rest[name] = value?.DeepClone();
        }
        return rest;
    }

    /// <summary>The checked config of each combination.</summary>
    /// <exception cref="InputException">One is wrong, or undoes a setting.</exception>
    public List<RunConfig> ReadConfigs(List<JsonObject> combinations)
    {
        var documents = combinations.ConvertAll(Layer);
        var configs = documents.ConvertAll(ConfigReader.Read);
        if (IsEmpty)
            return configs;

        var problems = new Problems(document.File);
        var conflicts = new SweepConflicts(document, problems);
        foreach (var (values, layered) in combinations.Zip(documents))
            conflicts.CheckCombination(values, layered);
        conflicts.CheckRivals(combinations[0], documents);
        problems.ThrowIfAny();
        return configs;
    }

    /// <summary>The value of each swept key in each combination. The last key changes fastest.</summary>
    public List<JsonObject> Combinations()
    {
        List<JsonObject> combinations = [new()];
        foreach (var (key, values) in lists)
            combinations = [.. combinations.SelectMany(before => values.Select(value => Extend(before, key, value)))];
        return combinations;
    }

    private static JsonObject Extend(JsonObject before, string key, JsonNode? value)
    {
        var extended = before.DeepClone().AsObject();
        extended[key] = value?.DeepClone();
        return extended;
    }

    // "method:cumulative": [...] and "method": { "cumulative": [...] } mean the same.
    private static IEnumerable<(string Key, JsonArray Values)> ListsIn(ConfigValue sweep, string prefix)
    {
        var entries =
            sweep.Node as JsonObject ?? throw sweep.Expected("an object that gives a list of values for each key");
        return entries.SelectMany(entry => ListsOf(prefix + entry.Key, sweep[entry.Key]));
    }

    private static IEnumerable<(string Key, JsonArray Values)> ListsOf(string key, ConfigValue given)
    {
        var top = key.Split(':')[0];
        if (ConfigKeys.Find(top) is not { IsOfRun: true })
        {
            throw new InputException(
                $"sweep: '{top}' is not a key that can be swept.{Names.Hint(top, ConfigKeys.Sweepable)}"
            );
        }
        return given.Node switch
        {
            JsonObject => ListsIn(given, key + ":"),
            JsonArray { Count: > 0 } values when AreDifferent(values) => [(key, values)],
            _ => throw given.Expected("a list of one or more different values"),
        };
    }

    private static bool AreDifferent(JsonArray values) => values.DistinctBy(ResultJson.Show).Count() == values.Count;

    // A key's options are set after the key, which would replace them.
    private ConfigDocument Layer(JsonObject combination) =>
        combination
            .OrderBy(entry => entry.Key.Count(':'))
            .Aggregate(document.With(new("sweep", null)), (below, entry) => below.With(new(entry.Key, entry.Value)));
}
