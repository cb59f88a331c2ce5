namespace NearOpt.Studies;

/// <summary>
/// A folder's name follows from the swept keys, so a sweep that gains, loses or reorders a key has new names for runs
/// that it holds already. This finds those runs by what they are.
/// </summary>
internal sealed class EarlierRuns
{
    private readonly Workspace workspace;
    private readonly CancellationToken cancellation;
    private readonly List<Candidate> unclaimed = [];

    private EarlierRuns(Study study, Workspace workspace, CancellationToken cancellation)
    {
        this.workspace = workspace;
        this.cancellation = cancellation;
        foreach (var run in SweepManifest.OtherRuns(study))
        {
            if (RunManifest.TryLoad(Path.Combine(study.Folder, run.Folder)) is { } manifest)
                unclaimed.Add(new(run, manifest));
        }
    }

    /// <summary>
    /// The study, with each run that its folder holds under another name placed there. Writes nothing.
    /// </summary>
    public static Study Reuse(Study study, Workspace workspace, CancellationToken cancellation)
    {
        if (!study.IsSweep)
            return study;
        var earlier = new EarlierRuns(study, workspace, cancellation);
        return study.WithNames([.. study.Runs.Select(run => earlier.Claim(run) ?? run.Name)]);
    }

    // A key such as the solver makes no other experiment, but a sweep over it wants a run for each value.
    private static bool Matches(Candidate candidate, RunSetup setup, Combination run)
    {
        var difference = new ExperimentDifference(candidate.Manifest, setup);
        var swept = run.Values.Concat(candidate.Listed.Values).Select(entry => ConfigKeys.Of(entry.Key));
        return !swept.OfType<ConfigKey>().SelectMany(difference.OfKey).Any()
            && !difference.OfOptimum.Any()
            && !difference.OfSearches.Any();
    }

    private string? Claim(Combination run)
    {
        if (unclaimed.Count == 0 || ResultFolder.IsIn(run.Folder))
            return null;
        try
        {
            using var setup = new RunSetup(workspace, run, new() { IsQuiet = true }, cancellation);
            if (unclaimed.Find(candidate => Matches(candidate, setup, run)) is not { } match)
                return null;
            unclaimed.Remove(match);
            return match.Listed.Folder;
        }
        catch (Exception error) when (StudyLoop.IsFailureOfRun(error))
        {
            // The check of the whole study reports it, together with the other runs' faults.
            return null;
        }
    }

    private sealed record Candidate(SweepRun Listed, RunManifest Manifest);
}
