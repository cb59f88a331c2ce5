namespace NearOpt.Infrastructure;

/// <summary>How a study has ended.</summary>
/// <param name="Folder">That of the run, or of the sweep.</param>
/// <param name="RunFolders">That of each run.</param>
/// <param name="Failures">The errors of a sweep's runs, which have been logged. A single run throws its own.</param>
public sealed record StudyOutcome(string Folder, IReadOnlyList<string> RunFolders, IReadOnlyList<Exception> Failures);

/// <summary>Runs a study on this machine, and continues whatever its folder holds of it.</summary>
public sealed class StudyRunner
{
    private readonly Workspace workspace;

    internal StudyRunner(Workspace workspace) => this.workspace = workspace;

    /// <summary>Finds the alternatives of every run.</summary>
    public StudyOutcome Run(ConfigInput input, bool overwrite, CancellationToken cancellation) =>
        ForEach(input, overwrite, run => run.Search(), cancellation);

    /// <summary>Finds the ranges of every run, and no alternatives.</summary>
    public StudyOutcome FindRanges(ConfigInput input, bool overwrite, CancellationToken cancellation) =>
        ForEach(input, overwrite, run => run.FindRanges(withCurves: false), cancellation);

    /// <summary>Finds the ranges and the curves of every run, and no alternatives.</summary>
    public StudyOutcome FindCurves(ConfigInput input, bool overwrite, CancellationToken cancellation) =>
        ForEach(input, overwrite, run => run.FindRanges(withCurves: true), cancellation);

    private StudyOutcome ForEach(
        ConfigInput input,
        bool overwrite,
        Action<FolderRun> work,
        CancellationToken cancellation
    )
    {
        var study = Study.Plan(input.Open());
        if (!overwrite)
            study = EarlierRuns.Reuse(study, workspace, cancellation);
        var failures = new StudyLoop(study, workspace, cancellation).ForEach(overwrite, (run, _) => work(run));
        return new(study.Folder, [.. study.Runs.Select(run => run.Folder)], failures);
    }
}
