using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// Finds the settings that a sweep would undo. The file's own value of a swept key is none of them: it is there for a
/// run without the sweep.
/// </summary>
/// <param name="document">The config under the sweep.</param>
/// <param name="problems">Gets each conflict.</param>
internal sealed class SweepConflicts(ConfigDocument document, Problems problems)
{
    private readonly List<Setting> flags = document
        .Overrides.Where(flag => ConfigKeys.Of(flag.Key) is { IsOfRun: true } && flag.HoldsIn(document))
        .ToList();

    /// <summary>Each flag and each swept value must take effect in every combination.</summary>
    public void CheckCombination(JsonObject values, ConfigDocument combination)
    {
        var swept = values.Select(entry => new Setting(entry.Key, entry.Value));
        foreach (var setting in flags.Concat(swept).Where(setting => !setting.HoldsIn(combination)))
            Refuse(setting.Key, values);
        foreach (var key in ConfigKeys.All)
            CheckHostKeys(key, values, combination);
    }

    /// <summary>A key of the file that a swept one takes the place of must be left in some combination.</summary>
    public void CheckRivals(JsonObject values, IReadOnlyList<ConfigDocument> combinations)
    {
        foreach (var key in ConfigKeys.All.Where(key => key.Rival is not null && values.Spelling(key.Name) is null))
        {
            // A resolved config has a gap of 0 beside its absolute one, and no scenarios beside its model.
            var isPlaceholder = document[key.Name].Node?.ToString() is "0" or "[]" && document[key.Rival!].IsGiven;
            var isSet = document[key.Name].IsGiven && !isPlaceholder;
            if (isSet && combinations.All(combination => !combination[key.Name].IsGiven))
                Refuse(key.Name, values);
        }
    }

    // A time limit stands among a solver's options, and would go with them when a swept object replaces those.
    private void CheckHostKeys(ConfigKey key, JsonObject values, ConfigDocument combination)
    {
        foreach (var (hostKey, _) in key.Slot?.HostKeys ?? [])
        {
            var isMentioned = (combination[key.Name].Node as JsonObject)?.Spelling(hostKey) is not null;
            if (document[key.Name][hostKey].IsGiven && !isMentioned)
                Refuse($"{key.Name}:{hostKey}", values);
        }
    }

    private void Refuse(string lost, JsonObject values)
    {
        var key = ConfigKeys.Of(lost);
        var others = values.Select(entry => entry.Key).Where(swept => swept != lost);
        var related = new[] { key?.Name, key?.Rival };
        var cause = others.FirstOrDefault(swept => related.Contains(ConfigKeys.Of(swept)?.Name));
        problems.Add(
            $"the sweep over '{cause ?? lost}' overrides '{lost}'. Leave one of them out, "
                + "or write the setting into the swept values."
        );
    }
}
