using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// What the jobs do on the cluster. Each only continues result folders, so any of them can be killed and run again.
/// </summary>
internal sealed class JobRunner(JobPlan plan, Workspace workspace, CancellationToken cancellation)
{
    private readonly Study study = plan.ToStudy();
    private readonly ILookup<int, Slice> slices = plan
        .Tasks.Where(task => task.Slice is not null)
        .ToLookup(task => task.Run, task => task.Slice!);

    /// <summary>False if the job did not do all of its work. The reasons have been logged.</summary>
    public bool Run(JobStage stage, int element) =>
        stage switch
        {
            // The searches wait for this job's success, and one failed combination must not stop the rest.
            JobStage.Optimum => Each((run, position) => run.Prepare(withRanges: slices.Contains(position))).Count
                < study.Runs.Length,
            JobStage.Search => plan
                .Tasks.Where((_, position) => position % JobPlan.LongestArray == element)
                .Aggregate(true, (done, task) => Search(task) && done),
            _ => Merge(),
        };

    private List<Exception> Each(Action<FolderRun, int> action) =>
        new StudyRunner(study, workspace, cancellation).ForEach(overwrite: false, (run, position) =>
        {
            if (!run.IsDone())
                action(run, position);
        });

    private bool Search(JobTask task)
    {
        var (config, folder, _) = study.Runs[task.Run];
        try
        {
            using var whole = new FolderRun(workspace, config, folder, cancellation);
            if (whole.IsDone())
                return true;
            if (task.Slice is not { } slice)
            {
                whole.Run();
                return true;
            }
            using var part = new FolderRun(workspace, config, slice.FolderIn(folder), cancellation);
            part.RunSlice(folder, slice);
            return true;
        }
        catch (Exception error) when (error is InputException or PluginException or NoOptimumException)
        {
            workspace.Logger.LogError("{Folder}: {Message}", folder, error.Message);
            return false;
        }
    }

    // A run whose slices are all there takes their solutions over, and solves only to make up for duplicates.
    private bool Merge()
    {
        var unfinished = new List<string>();
        var failures = Each(
            (run, position) =>
            {
                var folder = study.Runs[position].Folder;
                if (slices.Contains(position) && slices[position].All(slice => IsComplete(slice.FolderIn(folder))))
                    run.Run();
                else
                    unfinished.Add(Path.GetFileName(folder));
            }
        );
        if (unfinished.Count > 0)
            workspace.Logger.LogError(
                "Not finished: {Runs}. The search logs say why. Submit again to finish what is missing.",
                string.Join(", ", unfinished)
            );
        return failures.Count + unfinished.Count == 0;
    }

    private static bool IsComplete(string folder) =>
        File.Exists(Path.Combine(folder, ResultFiles.Manifest))
        && RunManifest.Load(folder).Status == RunStatus.Complete;
}
