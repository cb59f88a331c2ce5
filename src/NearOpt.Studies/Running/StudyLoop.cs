using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>Does some work on each run of a study, and keeps a sweep's own files up to date.</summary>
internal sealed class StudyLoop(Study study, Workspace workspace, CancellationToken cancellation)
{
    /// <summary>Whether an error is one run's own, and says nothing of the others.</summary>
    public static bool IsFailureOfRun(Exception error) =>
        error is InputException or PluginException or NoOptimumException;

    /// <summary>In a sweep, a run that fails does not stop the rest, and its error is returned.</summary>
    /// <param name="overwrite">Starts afresh.</param>
    /// <param name="work">Gets each run with its position.</param>
    public List<Exception> ForEach(bool overwrite, Action<FolderRun, int> work)
    {
        if (!study.IsSweep)
        {
            Apply(0, new() { Overwrite = overwrite }, work);
            return [];
        }
        var check = new StudyCheck(study, workspace, cancellation);
        check.Run(overwrite);
        using var guard = new FolderLock(study.Folder);
        if (overwrite)
        {
            FolderCleaner.Clear(study.Folder);
            check.Run(overwrite: false);
        }
        return RunSweep(work);
    }

    private List<Exception> RunSweep(Action<FolderRun, int> work)
    {
        var listed = SweepManifest.RunsOf(study);
        new SweepManifest([.. listed]).Save(study.Folder);
        var failures = new List<Exception>();
        try
        {
            foreach (var (position, run) in study.Runs.Index())
            {
                workspace.Logger.Note($"Run {position + 1} of {study.Runs.Length}: {run.Name}");
                try
                {
                    Apply(position, new(), work);
                }
                catch (Exception error) when (IsFailureOfRun(error))
                {
                    workspace.Logger.LogError("{Name}: {Message}", run.Name, error.Message);
                    listed[position] = listed[position] with { Error = error.Message };
                    failures.Add(error);
                }
            }
        }
        finally
        {
            new SweepManifest([.. listed]).WithAllValues(study.Folder).Save(study.Folder);
            SweepSummary.Write(study.Folder);
            workspace.FolderWritten(study.Folder);
        }
        return failures;
    }

    private void Apply(int position, RunMode mode, Action<FolderRun, int> work)
    {
        using var setup = new RunSetup(workspace, study.Runs[position], mode, cancellation);
        work(new(workspace, setup, cancellation), position);
    }
}
