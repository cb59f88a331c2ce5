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
    /// <param name="stored">The folder's manifest. Its optimum is kept.</param>
    /// <param name="wanted">That of the run which continues it.</param>
    /// <param name="hasSearches">False when only the solver has contributed so far.</param>
    /// <param name="isProven">Whether the stored optimum is.</param>
    /// <param name="log">Gets the warnings.</param>
    public static RunManifest Carry(RunManifest stored, RunManifest wanted, bool hasSearches, bool isProven, RunLog log)
    {
        PluginEntry[] former =
        [
            .. stored.Plugins.Where(plugin =>
                (hasSearches || plugin.Kind == PluginKind.Solver.Word()) && !wanted.Plugins.Any(plugin.IsSameBuildAs)
            ),
        ];
        foreach (var plugin in former)
        {
            var other = wanted.Plugins.Any(now => (now.Kind, now.Name) == (plugin.Kind, plugin.Name))
                ? "another build of "
                : "";
            log.Warn(
                $"The folder keeps earlier results, which were made with {other}the {plugin.Kind} '{plugin.Name}'. To start afresh, pass --overwrite."
            );
        }

        if (!isProven && stored.Config["solver"]?.ToJsonString() != wanted.Config["solver"]?.ToJsonString())
            log.Warn(
                $"The solver's settings have changed, but the folder keeps its earlier optimum, which is not proven. To solve it again, pass --overwrite or another --out."
            );
        return wanted with { Plugins = [.. wanted.Plugins, .. former] };
    }
}
