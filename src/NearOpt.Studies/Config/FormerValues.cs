using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// Keeps a new key from turning an older folder into another experiment. A folder that lacks the key ran with the
/// key's former value, and goes on with that for as long as the user sets no other.
/// </summary>
internal sealed class FormerValues(IReadOnlyList<ConfigKey> keys)
{
    public static FormerValues OfAllKeys { get; } = new(ConfigKeys.All);

    /// <summary>A stored config, with what it is taken to have had for each key that it lacks.</summary>
    public JsonObject Complete(JsonObject stored)
    {
        var complete = stored.DeepClone().AsObject();
        foreach (var key in keys.Where(key => key.IsOfRun && !stored.ContainsKey(key.Name)))
            complete[key.Name] = (key.FormerValue ?? key.Default)?.DeepClone();
        return complete;
    }

    /// <summary>The keys for which a run into this folder takes the former value in place of today's default.</summary>
    public IEnumerable<ConfigKey> KeptBy(RunManifest stored, RunConfig config) =>
        keys.Where(key => key.FormerValue is not null && !config.Given.Contains(key.Name))
            .Where(key => !stored.Config.ContainsKey(key.Name) || stored.FormerDefaults?.Contains(key.Name) == true);

    /// <summary>The config with the former value for each of these keys.</summary>
    public static RunConfig Apply(IEnumerable<ConfigKey> kept, RunConfig config) =>
        kept.Aggregate(config, (before, key) => key.Read(before, new(key.FormerValue, key.Name)));
}
