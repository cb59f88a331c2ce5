using System.Diagnostics;

namespace NearOpt.Studies;

/// <summary>
/// Writes a run's work as it comes. The order is solution, journal, CSV rows, so whatever a later file names is whole
/// in the earlier ones, and a kill between any two writes loses nothing that was listed.
/// </summary>
internal sealed class FolderStore : IRunListener, IDisposable
{
    // Written data survives a kill at once. Forcing it to the disk guards against power loss, and can take longer than
    // a small search.
    private static readonly TimeSpan SyncInterval = TimeSpan.FromSeconds(5);

    private readonly string folder;
    private readonly RegionShape shape;
    private readonly FileStream journal,
        searches,
        alternatives;
    private readonly List<string> unsynced = [];
    private long lastSync = Stopwatch.GetTimestamp();
    private int count;

    /// <summary>
    /// Writes the optimum, and the journal and the tables afresh from <paramref name="earlier"/>, which mends torn
    /// ends.
    /// </summary>
    public FolderStore(string folder, RegionShape shape, Optimum optimum, List<JournalLine> earlier)
    {
        (this.folder, this.shape, Index) = (folder, shape, new(shape.Model));
        Earlier = [.. earlier.Select(line => line.Search).OfType<SearchEntry>()];
        Ends = [.. earlier.Select(line => line.End).OfType<RangeEnd>()];
        AlternativeRow[] rows =
        [
            new(0, optimum.Value, shape.OptimumPoint),
            .. Earlier.Where(entry => entry.Outcome == Outcome.Found).Select(RowOf),
        ];
        ResultFiles.Guard(folder, () => Directory.CreateDirectory(Path.Combine(folder, ResultFiles.Solutions)));
        WriteSolution(0, optimum.Values, optimum.Value, durable: true);
        journal = Rewrite(ResultFiles.Journal, earlier.Select(Journal.Format));
        searches = Rewrite(
            ResultFiles.Searches,
            Earlier
                .Select(entry => ResultTables.Format(++count, entry, shape.Axes.Count))
                .Prepend(ResultTables.SearchesHeader(shape.Axes.Names))
        );
        alternatives = Rewrite(
            ResultFiles.Alternatives,
            rows.Select(ResultTables.Format).Prepend(ResultTables.AlternativesHeader(shape.Axes.Names))
        );
        foreach (var entry in Earlier)
            Index.Add(folder, entry);

        // A solution that was written but never listed.
        ResultFiles.Guard(folder, () =>
        {
            foreach (
                var file in ResultFiles
                    .Present(folder)
                    .Where(ResultFiles.IsUnfinished)
                    .Append(ResultFiles.Solution(folder, rows.Length))
            )
                File.Delete(file);
        });
    }

    public IReadOnlyList<SearchEntry> Earlier { get; }

    public IReadOnlyList<RangeEnd> Ends { get; }

    public RunHistory History => new(Earlier, Ends) { Archive = Index };

    public SolutionIndex Index { get; }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is not null)
            WriteSolution(entry.Alternative!.Value, solution.Values, solution.Objective, durable: false);
        Append(journal, Journal.Format(new(entry)));
        Append(searches, ResultTables.Format(++count, entry, shape.Axes.Count));
        if (solution is not null)
            Append(alternatives, ResultTables.Format(RowOf(entry)));
        Index.Add(folder, entry);
        SyncIfDue();
    }

    public void RangeEndSettled(RangeEnd rangeEnd)
    {
        Append(journal, Journal.Format(new(End: rangeEnd)));
        SyncIfDue();
    }

    /// <summary>Forces everything written so far to the disk.</summary>
    public void Sync() => ResultFiles.Guard(folder, () =>
        {
            foreach (var path in unsynced)
            {
                using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                file.Flush(flushToDisk: true);
            }
            unsynced.Clear();
            journal.Flush(flushToDisk: true);
            lastSync = Stopwatch.GetTimestamp();
        });

    public void Dispose()
    {
        journal.Dispose();
        searches.Dispose();
        alternatives.Dispose();
    }

    private static AlternativeRow RowOf(SearchEntry entry) =>
        new(entry.Alternative!.Value, entry.Objective!.Value, entry.Point);

    // A full disk can take part of a line, which is taken back so that the folder stays readable.
    private static void Append(FileStream file, string line) => ResultFiles.Guard(file.Name, () =>
        {
            var length = file.Position;
            try
            {
                file.Write(ResultFiles.Utf8.GetBytes(line));
            }
            catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
            {
                file.SetLength(length);
                throw;
            }
        });

    private void SyncIfDue()
    {
        if (Stopwatch.GetElapsedTime(lastSync) > SyncInterval)
            Sync();
    }

    private void WriteSolution(int id, ImmutableArray<double> values, double objective, bool durable)
    {
        var path = ResultFiles.Solution(folder, id);
        ResultFiles.Write(
            path,
            writer => SolutionFile.Write(writer, shape.Model, values.AsSpan(), $"objective {Csv.Number(objective)}"),
            durable
        );
        if (!durable)
            unsynced.Add(path);
    }

    private FileStream Rewrite(string name, IEnumerable<string> lines)
    {
        var path = Path.Combine(folder, name);
        ResultFiles.Write(path, writer =>
        {
            foreach (var line in lines)
                writer.Write(line);
        });
        FileStream? file = null;
        ResultFiles.Guard(path, () =>
            file = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0)
        );
        return file!;
    }
}
