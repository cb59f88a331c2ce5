namespace NearOpt.Studies;

/// <summary>Writes <c>solutions/ID.sol</c>.</summary>
internal sealed class SolutionsOutput : IRunOutput
{
    private readonly RunStart start;
    private readonly List<string> unsynced = [];

    public SolutionsOutput(RunStart start)
    {
        this.start = start;
        Disk.Guard(start.Folder, () => Directory.CreateDirectory(start.PathOf(ResultFiles.Solutions)));
        Disk.Guard(start.Folder, () => start.Solutions.CloseGaps(start.Folder));
        Write(ResultFiles.Solution(start.Folder, 0), start.Optimum.Values, start.Optimum.Value, durable: true);
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is null)
            return;
        var path = ResultFiles.Solution(start.Folder, entry.Alternative!.Value);
        Write(path, solution.Values, solution.Objective, durable: false);
        unsynced.Add(path);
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

    private void Write(string path, ImmutableArray<double> values, double objective, bool durable)
    {
        var comment = $"objective {Csv.Number(objective)}";
        Disk.Write(path, file => SolutionFile.Write(file, start.Shape.Model, values.AsSpan(), comment), durable);
    }
}
