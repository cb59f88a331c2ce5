using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// A folder may be continued with another solver or a rebuilt plugin. This keeps its record of what made the earlier
/// results.
/// </summary>
internal static class Provenance
{
    /// <summary>
    /// The wanted manifest, with the plugins that made the stored results and are no longer in use. Warns of each.
    /// </summary>
    public static RunManifest Carry(EarlierWork earlier, RunManifest wanted, Experiment experiment)
    {
        if (earlier is not { Manifest: { } stored, Optimum: { } optimum })
            return wanted;

        // Until there are searches, only the solver has contributed.
        var hasSearches = earlier.Lines.Searches().Any();
        var contributors = stored.Plugins.Where(plugin => hasSearches || plugin.Kind == PluginKind.Solver.Word());
        var former = contributors.Where(plugin => !wanted.Plugins.Any(plugin.IsSameBuildAs)).ToList();
        foreach (var plugin in former)
        {
            var build = wanted.Plugins.Any(plugin.IsSameAs) ? "another build of " : "";
            experiment.Log.Warn(
                $"The folder keeps earlier results, which were made with {build}the {plugin.Kind} '{plugin.Name}'. "
                    + $"To start afresh, pass --overwrite."
            );
        }

        var (before, now) = (stored.Config["solver"], wanted.Config["solver"]);
        if (LibraryOf(before) != LibraryOf(now))
        {
            experiment.Log.Warn(
                "The folder keeps earlier results, which were made with another library of the solver "
                    + $"({LibraryOf(before) ?? "the shipped one"}). To start afresh, pass --overwrite."
            );
        }
        if (!GivenIn(before).SequenceEqual(GivenIn(now)) && !optimum.IsProven(new(experiment.Model)))
        {
            experiment.Log.Warn(
                "The solver's settings have changed, but the folder keeps its earlier optimum, which is not proven. "
                    + "To solve it again, pass --overwrite or another --out."
            );
        }
        return wanted with { Plugins = [.. wanted.Plugins, .. former] };
    }

    private static string? LibraryOf(JsonNode? solver) => (solver as JsonObject)?[SolverKey.Library]?.ToString();

    // An option that came after the folder was made is no change while it is unset.
    private static IEnumerable<(string Key, string Value)> GivenIn(JsonNode? solver) =>
        (solver as JsonObject ?? [])
            .Where(option => option.Value is not null)
            .Select(option => (option.Key, option.Value!.ToJsonString()));
}
