using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>One run, as <c>sweep.json</c> lists it.</summary>
/// <param name="Folder">The name of its result folder.</param>
/// <param name="Values">The value of each swept key.</param>
public sealed record SweepRun(string Folder, JsonObject Values)
{
    /// <summary>Why its last attempt failed.</summary>
    public string? Error { get; init; }

    /// <summary>For each key that it has no value of, the one in the config that it ran with.</summary>
    internal SweepRun WithValues(IEnumerable<string> keys, JsonObject? config)
    {
        var values = Values.DeepClone().AsObject();
        foreach (var key in keys.Where(key => !values.ContainsKey(key)))
        {
            if (key.Split(':').Aggregate(new ConfigValue(config, ""), (value, level) => value[level]).Node is { } used)
                values[key] = ((used as JsonObject)?["name"] ?? used).DeepClone();
        }
        return this with { Values = values };
    }
}
