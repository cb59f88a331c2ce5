using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// What the jobs do on the cluster. Each only continues result folders, so any of them can be killed and run again,
/// and each tells whether it has succeeded.
/// </summary>
internal sealed class JobRunner(JobPlan plan, Workspace workspace, CancellationToken cancellation)
{
    private readonly Study study = plan.ToStudy();
    private readonly ILookup<int, Slice> slices = plan
        .Tasks.Where(task => task.Slice is not null)
        .ToLookup(task => task.Run, task => task.Slice!);

    /// <summary>The searches wait for this job's success, so it fails only if every run does.</summary>
    public bool Solve()
    {
        var failures = ForEachUnfinished(
            (run, position) =>
            {
                if (slices.Contains(position))
                    run.PrepareSlices();
                else
                    run.Solve();
            }
        );
        return failures < study.Runs.Length;
    }

    public bool Search(int element)
    {
        var succeeded = true;
        foreach (var task in plan.TasksOf(element))
            succeeded &= TrySearch(study.Runs[task.Run], task.Slice);
        return succeeded;
    }

    /// <summary>A run whose slices are all there takes their solutions over, and makes up for duplicates.</summary>
    public bool Merge()
    {
        var unfinished = new List<string>();
        var failures = ForEachUnfinished(
            (run, position) =>
            {
                if (
                    slices.Contains(position)
                    && slices[position].All(slice => IsComplete(slice.FolderIn(run.Setup.Folder)))
                )
                    run.Search();
                else
                    unfinished.Add(study.Runs[position].Name);
            }
        );
        if (unfinished.Count > 0)
        {
            workspace.Logger.LogError(
                "Not finished: {Runs}. The search logs say why. Submit again to finish what is missing.",
                string.Join(", ", unfinished)
            );
        }
        return failures + unfinished.Count == 0;
    }

    private static bool IsComplete(string folder) =>
        ResultFolder.IsIn(folder) && RunManifest.Load(folder).Status == RunStatus.Complete;

    /// <returns>How many runs failed.</returns>
    private int ForEachUnfinished(Action<FolderRun, int> work)
    {
        return new StudyLoop(study, workspace, cancellation).ForEach(overwrite: false, WorkUnlessDone).Count;

        void WorkUnlessDone(FolderRun run, int position)
        {
            if (!run.Setup.IsDone())
                work(run, position);
        }
    }

    private bool TrySearch(Combination run, Slice? slice)
    {
        try
        {
            using (var whole = new RunSetup(workspace, run, new() { IsQuiet = true }, cancellation))
            {
                if (whole.IsDone())
                    return true;
            }
            using var setup = new RunSetup(workspace, run, new() { Slice = slice }, cancellation);
            new FolderRun(workspace, setup, cancellation).Search();
            return true;
        }
        catch (Exception error) when (StudyLoop.IsFailureOfRun(error))
        {
            workspace.Logger.LogError("{Folder}: {Message}", run.Folder, error.Message);
            return false;
        }
    }
}
