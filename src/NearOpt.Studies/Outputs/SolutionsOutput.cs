namespace NearOpt.Studies;

/// <summary>Writes <c>solutions/ID.sol</c>, or <c>solutions/SCENARIO/ID.sol</c>.</summary>
internal sealed class SolutionsOutput : IRunOutput
{
    private readonly RunStart start;
    private readonly List<string> unsynced = [];

    public SolutionsOutput(RunStart start)
    {
        this.start = start;
        foreach (var path in start.Store.PathsOf(start.Folder, 0))
            Disk.Guard(start.Folder, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
        Disk.Guard(start.Folder, () => start.Solutions.CloseGaps(start.Folder, start.Store));
        start.Store.Write(start.Folder, 0, start.Optimum.Values, start.Optimum.Value, durable: true);
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is null)
            return;
        var id = entry.Alternative!.Value;
        start.Store.Write(start.Folder, id, solution.Values, solution.Objective, durable: false);
        unsynced.AddRange(start.Store.PathsOf(start.Folder, id));
    }

    public void Sync()
    {
        foreach (var path in unsynced)
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            file.Flush(flushToDisk: true);
        }
        unsynced.Clear();
    }
}
