namespace NearOpt.Studies;

/// <summary>
/// Works out which searches an earlier attempt finished, however it ended. Each alternative is verified again. One
/// whose solution is lost is dropped with the searches that led to it, so that they can be made again.
/// </summary>
internal sealed class SearchRecovery(string folder, SolutionStore store, RegionShape shape, RunLog log)
{
    // By the number that the folder lists. A row's own number closes the gaps, and a lost one is null.
    private readonly List<AlternativeRow?> rows = [new(0, 0, shape.OptimumPoint)];
    private readonly List<int> files = [];

    public (List<JournalLine> Lines, StoredSolutions Solutions) Recover(CancellationToken cancellation)
    {
        var kept = new List<JournalLine>();
        var untilLastFind = 0;
        foreach (var (line, isJournalled) in StoredLines())
        {
            cancellation.ThrowIfCancellationRequested();
            var isFind = line.Search?.Outcome == Outcome.Found;
            if (isFind)
                rows.Add(TakeOver(line.Search!));
            if (line.Search is not { Alternative: { } id } search)
                kept.Add(line);
            else if ((isFind ? rows[^1] : rows.ElementAtOrDefault(id)) is { } row)
                kept.Add(new((isJournalled ? search : WithPointOf(row, search)) with { Alternative = row.Id }));
            if (isFind)
                untilLastFind = kept.Count;
        }

        // The fruitless searches at the end would use up the patience that finding a lost plan again needs.
        if (rows.Contains(null))
            kept = [.. kept.Where((line, place) => place < untilLastFind || line.Search is null)];
        return (kept, new(files, rows.Count - 1));
    }

    // A search that only the CSV file still has takes its point from its solution.
    private static SearchEntry WithPointOf(AlternativeRow row, SearchEntry search) =>
        search with
        {
            Point = row.Point,
            Objective = row.Id > 0 ? row.Objective : null,
        };

    private IEnumerable<(JournalLine Line, bool IsJournalled)> StoredLines()
    {
        var journal = Journal.Read(folder, shape.Axes.Count);
        var onlyListed = ListedSearches().Skip(journal.Searches().Count());
        return
        [
            .. journal.Select(line => (line, true)),
            .. onlyListed.Select(search => (new JournalLine(search), false)),
        ];
    }

    private List<SearchEntry> ListedSearches()
    {
        try
        {
            return ResultTables.ReadSearches(folder, shape.Axes.Count);
        }
        catch (InputException)
        {
            // The file is only a second source, and is about to be written again.
            return [];
        }
    }

    private AlternativeRow? TakeOver(SearchEntry find)
    {
        var (listed, next) = (rows.Count, files.Count + 1);

        // An attempt that was killed while it closed a gap has moved the file already.
        int[] places = find.Point.IsEmpty ? [listed] : [listed, next];
        foreach (var file in find.Alternative == listed ? places : [])
        {
            if (WholeRow(file, find) is not { } row)
                continue;
            if (Points.IndexOfSame([shape.OptimumPoint], row.Point.AsSpan()) == 0)
                return Drop($"The optimum, solved again, is the plan of alternative {listed}");
            files.Add(file);
            return row with { Id = next };
        }
        return Drop($"{store.PlaceOf(folder, listed)} is missing or damaged");
    }

    private AlternativeRow? Drop(string reason)
    {
        log.Warn($"{reason}, so that alternative is dropped and searched for again. Any later ones move up a number.");
        return null;
    }

    private AlternativeRow? WholeRow(int id, SearchEntry search)
    {
        if (store.TryRead(folder, id) is not { } values)
            return null;
        var row = new AlternativeRow(id, shape.Objective.ValueOf(values), shape.Axes.PointOf(values).Freeze());
        var isAsJournalled = row.Point.SequenceEqual(search.Point) && row.Objective == search.Objective;
        if (shape.FaultOf(values) is not { } fault)
            return search.Point.IsEmpty || isAsJournalled ? row : null;

        // One that is just as it was written, under the looser rule of release 0.1.0, is not damaged.
        if (!isAsJournalled || Verifier.FaultOf(shape.Model.Relaxed(), values) is not null)
            return null;
        log.Warn($"Alternative {id} is kept as an earlier release wrote it, but is not verified: {fault}.");
        return row;
    }
}
