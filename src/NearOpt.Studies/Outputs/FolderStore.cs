using System.Diagnostics;

namespace NearOpt.Studies;

/// <summary>Writes a run's work to its folder as it comes.</summary>
internal sealed class FolderStore : IRunListener, IDisposable
{
    // Written data survives a kill at once. Forcing it to the disk guards against power loss, and can take longer than
    // a small search.
    private static readonly TimeSpan SyncInterval = TimeSpan.FromSeconds(5);

    private readonly RunStart start;
    private readonly List<IRunOutput> outputs;
    private readonly Stopwatch sinceSync = Stopwatch.StartNew();

    /// <summary>Writes every file afresh with the earlier work.</summary>
    public FolderStore(RunStart start)
    {
        this.start = start;

        // Whatever a later file names is whole in the earlier ones, so a kill between two writes loses nothing listed.
        outputs =
        [
            new SolutionsOutput(start),
            new JournalOutput(start),
            new SearchesOutput(start),
            new TrackedOutput(start),
            new ScenariosOutput(start),
            new AlternativesOutput(start),
            new RangesOutput(start),
            new CostsOutput(start),
        ];
        RemoveHalfWrittenFiles();
    }

    public void StageBegan(RunStage stage) => Tell(output => output.StageBegan(stage));

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is not null && start.Scenarios is { } scenarios)
        {
            solution = scenarios.Redispatcher.Settle(solution, start.Shape);
            entry = entry with { Objective = solution.Objective };
        }
        Tell(output => output.SearchRecorded(entry, solution));
    }

    public void RangeEndSettled(RangeEnd rangeEnd) => Tell(output => output.RangeEndSettled(rangeEnd));

    public void Found(Finding finding) => Tell(output => output.Found(finding));

    /// <inheritdoc cref="IRunOutput.Finish"/>
    public void Finish(NearOptimalRegion region)
    {
        Sync();
        outputs.ForEach(output => output.Finish(region));
    }

    public void Dispose()
    {
        foreach (var output in outputs.OfType<IDisposable>())
            output.Dispose();
    }

    private void RemoveHalfWrittenFiles() => Disk.Guard(start.Folder, () =>
        {
            foreach (var file in ResultFiles.Present(start.Folder).Where(Disk.IsUnfinished))
                File.Delete(file);
        });

    private void Tell(Action<IRunOutput> news)
    {
        outputs.ForEach(news);
        if (sinceSync.Elapsed > SyncInterval)
            Sync();
    }

    private void Sync()
    {
        Disk.Guard(start.Folder, () => outputs.ForEach(output => output.Sync()));
        sinceSync.Restart();
    }
}
