namespace NearOpt.Studies;

/// <summary>Works out what an earlier attempt finished, however it ended.</summary>
internal static class FolderRecovery
{
    /// <summary>The stored optimum, if it is there and verifies.</summary>
    public static Optimum? Optimum(string folder, RunManifest stored, LinearModel model)
    {
        if (stored.Optimum is not { } value || TryRead(folder, 0, model) is not { } values)
            return null;
        var objective = new Objective(model);
        return
            Verifier.FaultOf(model, values) is null
            && Math.Abs(objective.ValueOf(values) - value) <= 1e-9 * objective.SizeOf(values)
            ? new(values.Freeze(), value) { Bound = stored.OptimumBound, Iterations = stored.OptimumIterations }
            : null;
    }

    /// <summary>
    /// The journal up to the last alternative whose solution is whole. Every solution is verified again.
    /// </summary>
    /// <exception cref="InputException">
    /// A solution is damaged, and going on would discard whole ones after it.
    /// </exception>
    public static List<JournalLine> Lines(string folder, RegionShape shape, RunLog log, CancellationToken cancellation)
    {
        var lines = Journal.Read(folder, shape.Axes.Count);
        var journalled = lines.Count;
        lines.AddRange(
            ListedSearches(folder, shape.Axes.Count)
                .Skip(lines.Count(line => line.Search is not null))
                .Select(search => new JournalLine(search))
        );

        var rows = new List<AlternativeRow?> { new(0, 0, shape.OptimumPoint) };
        int? firstLost = null;
        for (var k = 0; k < lines.Count; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lines[k].Search is not { } search)
                continue;
            if (search.Outcome == Outcome.Found)
            {
                rows.Add(search.Alternative == rows.Count ? Whole(folder, rows.Count, shape, search) : null);
                if (rows[^1] is null)
                    firstLost ??= k;
                else if (firstLost is not null)
                    throw new InputException(
                        $"{ResultFiles.Solution(folder, rows.IndexOf(null))} is missing or damaged. Restore it, or start afresh with --overwrite."
                    );
            }

            // A row that only the CSV file still has takes its point from its solution.
            if (k >= journalled && search.Alternative is { } id && rows.ElementAtOrDefault(id) is { } row)
                lines[k] = new(search with { Point = row.Point, Objective = id > 0 ? row.Objective : null });
        }
        if (firstLost is not null)
            log.Warn(
                $"The solution of alternative {rows.IndexOf(null)} was cut off or lost, so the run goes on from there."
            );
        return lines[..(firstLost ?? lines.Count)];
    }

    public static double[]? TryRead(string folder, int id, LinearModel model)
    {
        try
        {
            return SolutionFile.Read(ResultFiles.Solution(folder, id), model);
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static AlternativeRow? Whole(string folder, int id, RegionShape shape, SearchEntry search)
    {
        if (TryRead(folder, id, shape.Model) is not { } values || shape.FaultOf(values) is not null)
            return null;
        var row = new AlternativeRow(id, shape.Objective.ValueOf(values), shape.Axes.PointOf(values).Freeze());
        return search.Point.IsEmpty || (row.Point.SequenceEqual(search.Point) && row.Objective == search.Objective)
            ? row
            : null;
    }

    private static List<SearchEntry> ListedSearches(string folder, int axes)
    {
        try
        {
            return ResultTables.ReadSearches(folder, axes);
        }
        catch (InputException)
        {
            // The file is only a second source, and is about to be written again.
            return [];
        }
    }
}
