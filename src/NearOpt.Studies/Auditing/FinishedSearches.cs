namespace NearOpt.Studies;

/// <summary>
/// A folder's run that has nothing left to do but its audit, so that its method need not start again.
/// </summary>
internal sealed record FinishedSearches(RunManifest Manifest, int Alternatives)
{
    /// <summary>Null if the run has searches to make.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public static FinishedSearches? In(RunSetup run)
    {
        if (run.Mode.Overwrite || FolderClaim.Inspect(run.Folder, run) is not { Status: RunStatus.Complete } stored)
            return null;
        var audited = stored.Config.DeepClone().AsObject();
        audited["audit"] = run.Config.Audit;
        if (new ExperimentDifference(stored with { Config = audited }, run).AsksForMore)
            return null;
        var searches = Journal.Read(run.Folder, stored.Axes.Length).Searches();
        return new(stored, searches.Count(search => search.Outcome == Outcome.Found));
    }

    /// <summary>False if a solution has been lost since, and must be found again.</summary>
    public bool AreAllIn(NearOptimalRegion region) => region.Found.Count - 1 == Alternatives;
}
