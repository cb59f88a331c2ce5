using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// Runs one config into its result folder, continuing whatever the folder holds of it. The folder is valid at every
/// moment.
/// </summary>
internal sealed class FolderRun : IDisposable
{
    private readonly Workspace workspace;
    private readonly string folder;
    private readonly bool wantsRanges;
    private readonly RunLog log;
    private readonly CancellationToken cancellation;
    private RunManifest manifest;
    private (long Timestamp, double SecondsBefore) searchBegan;

    /// <summary>Reads the model and checks the input. Writes nothing.</summary>
    public FolderRun(
        Workspace workspace,
        RunConfig config,
        string folder,
        CancellationToken cancellation,
        ILogger? logger = null
    )
    {
        (this.workspace, this.folder, this.cancellation, log) = (
            workspace,
            folder,
            cancellation,
            new(logger ?? workspace.Logger)
        );
        wantsRanges = config.Ranges;
        var catalog = workspace.PluginsFor(config);
        var (file, seconds) = workspace.Read(config, cancellation);
        foreach (var warning in file.Warnings)
            log.Warn($"{warning}");
        Experiment = new(file.Model, config.Options, catalog, log);
        var model = Experiment.Model;
        manifest = new()
        {
            Sense = ConfigWriter.Word(model.Sense),
            Model = new(config.Model, file.Sha256)
            {
                RelativePath = Path.GetRelativePath(folder, config.Model).Replace(Path.DirectorySeparatorChar, '/'),
                Variables = model.VariableCount,
                Rows = model.RowCount,
                Integers = model.IsInteger.Count(whole => whole),
                Constant = model.Constant,
            },
            Config = ConfigWriter.Resolve(config, Experiment),
            Axes = AxisEntry.Of(Experiment.Axes, model),
            Plugins =
            [
                .. Experiment.Plugins.Used.Select(plugin => new PluginEntry(
                    plugin.Kind.Word(),
                    plugin.Name,
                    plugin.Version,
                    Path.GetFileName(plugin.Origin)
                )
                {
                    Build = plugin.Type.Module.ModuleVersionId,
                }),
            ],
            Seconds = new(Math.Round(seconds, 3), 0, 0),
        };
    }

    public Experiment Experiment { get; }

    /// <summary>
    /// Refuses a folder that holds another experiment, and otherwise gives the manifest of the work to continue.
    /// </summary>
    public RunManifest? Inspect() => FolderClaim.Inspect(folder, manifest);

    /// <summary>Whether the folder holds this run, finished, so that running it would add nothing.</summary>
    public bool IsDone() =>
        Inspect() is { Status: RunStatus.Complete } stored && !ExperimentDifference.AsksForMore(stored, manifest);

    /// <summary>Finds the alternatives. Searches that slices of this run have solved are taken over.</summary>
    public void Run(bool overwrite = false)
    {
        Execute(overwrite, null, (loop, store) => Search(loop, store, folder, null));
        FolderClaim.ClearSlices(folder);
    }

    /// <summary>
    /// Finds the ranges and no alternative. A run that the folder holds keeps its goal, its status and its warnings.
    /// </summary>
    public void FindRanges(bool overwrite)
    {
        var stored = overwrite ? null : Inspect();
        var wanted = (int?)stored?.Config["alternatives"] ?? 0;
        (manifest.Config["alternatives"], manifest.Config["ranges"]) = (wanted, true);
        Execute(overwrite, null, (loop, _) =>
        {
            loop.Region.FindRanges();
            foreach (var warning in stored?.Warnings ?? [])
                log.Warn($"{warning}");
            return wanted == 0 || stored?.Status == RunStatus.Complete ? RunStatus.Complete : RunStatus.Partial;
        });
    }

    /// <summary>
    /// Stores the optimum for jobs that run elsewhere, and on request the ranges, if the run needs them.
    /// </summary>
    public void Prepare(bool withRanges) =>
        Execute(
            overwrite: false,
            null,
            !withRanges
                ? null
                : (loop, _) =>
                {
                    if (wantsRanges)
                        loop.Region.FindRanges();
                    return RunStatus.Partial;
                }
        );

    /// <summary>Runs a share of the searches of the run in <paramref name="parent"/>, which must be prepared.</summary>
    public void RunSlice(string parent, Slice slice) =>
        Execute(overwrite: false, parent, (loop, store) => Search(loop, store, parent, slice));

    public void Dispose() => Experiment.Dispose();

    private void Execute(bool overwrite, string? parent, Func<RunLoop, FolderStore, RunStatus>? work)
    {
        using var guard = new FolderLock(folder);
        if (overwrite)
            FolderClaim.Clear(folder);
        var stored = Inspect();
        var (optimum, earlier) = Recover(stored, parent);
        if (optimum is null)
            manifest.Save(folder);
        else if (stored is not null)
            manifest = Provenance.Carry(
                stored,
                manifest,
                earlier.Exists(line => line.Search is not null),
                optimum.IsProven(new(Experiment.Model)),
                log
            );
        try
        {
            (optimum, var seconds) = workspace.Solve(Experiment, manifest, optimum, cancellation);
            manifest = manifest with
            {
                Seconds = manifest.Seconds with
                {
                    Optimum = stored?.Seconds.Optimum ?? Math.Round(seconds, 3),
                    Search = stored?.Seconds.Search ?? 0,
                },
            };
            var status = Explore(optimum, earlier, stored, work);
            manifest = manifest with { Status = status };
        }
        catch (Exception error)
        {
            // An interruption, or a disk that is full for now, is no failure of the run.
            var failed =
                error
                is not (
                    OperationCanceledException
                    or InputException { InnerException: IOException or UnauthorizedAccessException }
                );
            manifest = manifest with
            {
                Status = failed ? RunStatus.Failed : RunStatus.Partial,
                Error = failed ? error.Message : null,
            };
            try
            {
                Finish(parent);
            }
            catch (InputException second)
            {
                // The first error is the one that the user must act on.
                workspace.Logger.LogDebug(second, "The folder's status could not be saved.");
            }
            throw;
        }
        Finish(parent);
    }

    private (Optimum? Optimum, List<JournalLine> Earlier) Recover(RunManifest? stored, string? parent)
    {
        var source = stored is not null ? folder : parent;
        stored ??= parent is null
            ? null
            : FolderClaim.Inspect(parent, manifest)
                ?? throw new InputException($"{parent} has no optimum yet. Submit the experiment again.");
        if (stored is null || source is null)
            return (null, []);
        if (FolderRecovery.Optimum(source, stored, Experiment.Model) is not { } optimum)
        {
            return
                File.Exists(ResultFiles.Solution(source, 1))
                || Journal.Read(source, stored.Axes.Length).Exists(line => line.Search?.Outcome == Outcome.Found)
                ? throw new InputException(
                    $"{ResultFiles.Solution(source, 0)} is missing or damaged. Restore it, or start afresh with --overwrite."
                )
                : (null, []);
        }
        var shape = Experiment.ShapeAround(optimum);
        Note(optimum, shape);
        return (
            optimum,
            source == folder
                ? FolderRecovery.Lines(folder, shape, log, cancellation)
                : Journal.Read(source, shape.Axes.Count).FindAll(line => line.End is not null)
        );
    }

    private RunStatus Explore(
        Optimum optimum,
        List<JournalLine> earlier,
        RunManifest? stored,
        Func<RunLoop, FolderStore, RunStatus>? work
    )
    {
        var began = Stopwatch.GetTimestamp();
        var shape = Experiment.ShapeAround(optimum);

        // A manifest that says "complete" must not outlive the tables that are about to be written again.
        if (stored is not null)
            manifest.Save(folder);
        using var store = new FolderStore(folder, shape, optimum, earlier);
        Note(optimum, shape);
        manifest.Save(folder);
        if (work is null)
            return RunStatus.Partial;
        if (store.Earlier.Count(entry => entry.Outcome == Outcome.Found) is > 0 and var found)
            log.Note($"Continuing {folder}, which holds {found} alternatives.");

        using var loop = new RunLoop(
            Experiment,
            optimum,
            store.History,
            [
                store,
                new ProgressReporter(
                    workspace.Progress,
                    Experiment.Options.Alternatives,
                    shape.Axes.Count,
                    store.History
                ),
            ],
            cancellation
        );
        manifest = manifest with
        {
            Axes = [.. manifest.Axes.Select((entry, i) => entry.Within(loop.Region, i))],
            Warnings = log.Warnings,
        };
        if (loop.Region.Axes.Any(axis => axis.IsOpen) || !shape.Settings.Limits.IsEmpty)
            manifest.Save(folder);
        searchBegan = (began, manifest.Seconds.Search);
        var status = work(loop, store);
        store.Sync();
        if (loop.Region.KnownRanges is { } ranges)
        {
            var rows = shape.OptimumPoint.Select((value, i) => new RangeRow(value, ranges[i].Min, ranges[i].Max));
            ResultFiles.Write(Path.Combine(folder, ResultFiles.Ranges), writer =>
                ResultTables.WriteRanges(writer, shape.Axes.Names, rows)
            );
        }
        return status;
    }

    private RunStatus Search(RunLoop loop, FolderStore store, string wholeRun, Slice? slice)
    {
        foreach (var other in FolderClaim.SliceFolders(wholeRun))
        {
            foreach (
                var search in Journal
                    .Read(other, manifest.Axes.Length)
                    .Select(line => line.Search)
                    .OfType<SearchEntry>()
            )
                store.Index.Add(other, search);
        }
        if (wantsRanges)
            loop.Region.FindRanges();
        foreach (var _ in loop.Run(slice))
        {
            var seconds = searchBegan.SecondsBefore + Stopwatch.GetElapsedTime(searchBegan.Timestamp).TotalSeconds;
            manifest = manifest with { Seconds = manifest.Seconds with { Search = Math.Round(seconds, 6) } };
        }
        return RunStatus.Complete;
    }

    private void Note(Optimum optimum, RegionShape shape) =>
        manifest = manifest with
        {
            Optimum = optimum.Value,
            OptimumBound = optimum.Bound,
            OptimumIterations = optimum.Iterations,
            Budget = shape.Budget,
        };

    private void Finish(string? parent)
    {
        (manifest with { Warnings = log.Warnings }).Save(folder);
        if (parent is null && manifest.Optimum is not null)
            workspace.Finished(folder);
    }
}
