using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Studies;

/// <summary>
/// A folder made with an earlier version of a plugin is taken to have had each later option's default.
/// </summary>
internal static class LaterOptions
{
    /// <summary>A plugin's stored name and options, with the defaults of the options that they lack.</summary>
    public static JsonObject Complete(JsonObject stored, PluginSlot slot, RunSetup run)
    {
        var complete = stored.DeepClone().AsObject();
        try
        {
            // Only the plugin's options class tells a new option from a new entry of a dictionary.
            var own = slot.HostKeys.Aggregate(stored, (options, hostKey) => options.Without(hostKey.Key));
            using var scope = new PluginScope(run.Catalog, run.Experiment.Axes.Names, NullLogger.Instance);
            AddMissing(complete, scope.Create(slot.Kind, JsonInput.ReadPlugin(own, "", slot.DefaultName)).Resolved);
            return complete;
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            // Options that today's plugin refuses differ from any that it takes.
            return complete;
        }
    }

    private static void AddMissing(JsonNode? stored, JsonNode? resolved)
    {
        if (stored is JsonArray storedItems && resolved is JsonArray resolvedItems)
        {
            foreach (var (item, resolvedItem) in storedItems.Zip(resolvedItems))
                AddMissing(item, resolvedItem);
        }
        else if (stored is JsonObject storedOptions && resolved is JsonObject resolvedOptions)
        {
            foreach (var (key, value) in resolvedOptions)
            {
                if (!storedOptions.TryAdd(key, value?.DeepClone()))
                    AddMissing(storedOptions[key], value);
            }
        }
    }
}
