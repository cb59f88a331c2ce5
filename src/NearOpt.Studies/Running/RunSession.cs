using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>What a command does in a run's region. It gives the status that it leaves the run in.</summary>
/// <param name="loop">The run's.</param>
/// <param name="report">Writes the report on the work so far, for the user to read while more is done.</param>
internal delegate RunStatus RunWork(RunLoop loop, Action report);

/// <summary>
/// One attempt at a run: it takes over what the folder holds, finds the optimum, lets some work be done in the region,
/// and records how that ended. The folder is valid at every moment.
/// </summary>
internal sealed class RunSession
{
    private readonly Workspace workspace;
    private readonly RunSetup run;
    private readonly EarlierWork earlier;
    private readonly ManifestKeeper manifest;
    private readonly CancellationToken cancellation;

    /// <summary>The caller holds the folder's lock.</summary>
    public RunSession(Workspace workspace, RunSetup run, RunManifest wanted, CancellationToken cancellation)
    {
        this.workspace = workspace;
        this.run = run;
        this.cancellation = cancellation;
        earlier = EarlierWork.Recover(run, cancellation);
        manifest = new(run.Folder, Provenance.Carry(earlier, wanted, run.Experiment), run.Experiment);
        run.Experiment.Engines.Continue(earlier.Manifest?.Engines ?? []);
    }

    /// <param name="work">Null to store only the optimum.</param>
    public void Execute(RunWork? work)
    {
        if (earlier.Optimum is { } optimum)
            manifest.NoteOptimum(optimum, run.Experiment.ShapeAround(optimum));

        // A manifest that says "complete" must not outlive the tables that are about to be written again.
        if (earlier.Optimum is null || earlier.Manifest is not null)
            manifest.Save();
        try
        {
            manifest.NoteEnd(SolveAndWork(work));
        }
        catch (Exception error)
        {
            CloseAfter(error);
            throw;
        }
        Close();
    }

    private RunStatus SolveAndWork(RunWork? work)
    {
        using var keeper = new CutKeeper(workspace, run);
        run.Experiment.Cuts = keeper.Cuts;
        var (optimum, seconds) = workspace.Solve(run, earlier.Optimum, cancellation);
        run.Scenarios?.CheckGap(optimum);
        manifest.NoteSolved(seconds, earlier.Manifest?.Seconds);
        var shape = run.Experiment.ShapeAround(optimum);
        using var store = new FolderStore(
            new(run.Folder, shape, optimum, earlier.Lines, run.Solutions)
            {
                Solutions = earlier.Solutions,
                Options = run.Experiment.Options,
                Scenarios = run.Scenarios,
            }
        );
        manifest.NoteOptimum(optimum, shape);
        manifest.Save();
        if (work is null)
            return RunStatus.Partial;

        using var loop = OpenLoop(optimum, store);
        manifest.NoteRegion(loop.Region);
        if (loop.Region.Axes.Any(axis => axis.IsOpen) || !shape.Settings.Limits.IsEmpty)
            manifest.Save();
        var status = work(loop, ReportSoFar);
        store.Finish(loop.Region);
        return status;
    }

    private RunLoop OpenLoop(Optimum optimum, FolderStore store)
    {
        var experiment = run.Experiment;
        var index = IndexSolutions();
        var history = earlier.History with
        {
            Archive = index,
            IsShared = ResultFiles.SliceFolders(run.WholeFolder).Any(),
        };
        if (history.Alternatives.Any())
            experiment.Log.Note($"Continuing {run.Folder}, which holds {history.Alternatives.Count()} alternatives.");

        var wanted = experiment.Options.Alternatives;
        var progress = new ProgressReporter(workspace.Progress, wanted, experiment.Axes.Count, history);
        return new(experiment, optimum, history, [store, index, manifest, progress], cancellation);
    }

    // Searches that slices of this run have solved are taken over.
    private SolutionIndex IndexSolutions()
    {
        var index = new SolutionIndex(run.Folder, run.Solutions, run.Experiment.Axes);
        index.Add(run.Folder, earlier.Lines.Searches());
        foreach (var slice in ResultFiles.SliceFolders(run.WholeFolder))
            index.Add(slice, Journal.Read(slice, run.Experiment.Axes.Count).Searches());
        return index;
    }

    private void CloseAfter(Exception error)
    {
        // An interruption, or a disk that is full for now, is no failure of the run.
        var isDiskFault = error is InputException { InnerException: IOException or UnauthorizedAccessException };
        if (error is OperationCanceledException || isDiskFault)
            manifest.NoteEnd(RunStatus.Partial);
        else
            manifest.NoteEnd(RunStatus.Failed, error.Message);
        try
        {
            Close();
        }
        catch (InputException second)
        {
            // The first error is the one that the user must act on.
            workspace.Logger.LogDebug(second, "The folder's status could not be saved.");
        }
    }

    private void ReportSoFar()
    {
        Close();
        workspace.Logger.Note($"The plans are in {run.Folder}. The ranges follow, and stopping now loses only them.");
    }

    private void Close()
    {
        manifest.Save();
        if (manifest.HasOptimum && !run.IsSlice)
            workspace.FolderWritten(run.Folder);
    }
}
