namespace NearOpt.Studies;

/// <summary>Works out what an earlier attempt finished, however it ended.</summary>
internal static class FolderRecovery
{
    /// <summary>The stored optimum; null if it is lost, and nothing rests on it.</summary>
    /// <exception cref="InputException">It is lost, and the folder has alternatives.</exception>
    public static Optimum? Optimum(string folder, RunManifest stored, LinearModel model)
    {
        var values = TryRead(folder, 0, model);
        if (stored.Optimum is { } value && values is not null && Verifies(model, values, value))
            return new(values.Freeze(), value) { Bound = stored.OptimumBound, Iterations = stored.OptimumIterations };

        var searches = Journal.Read(folder, stored.Axes.Length).Searches();
        if (File.Exists(ResultFiles.Solution(folder, 1)) || searches.Any(search => search.Outcome == Outcome.Found))
            throw values is not null && FaultOfRounding(model, values) is { } fault
                ? FalseOptimum(folder, fault)
                : Lost(folder, 0);
        return null;
    }

    /// <summary>The journal up to the last alternative whose solution is whole. Each is verified again.</summary>
    /// <exception cref="InputException">
    /// A solution is damaged, and going on would discard whole ones after it.
    /// </exception>
    public static List<JournalLine> Lines(string folder, RegionShape shape, RunLog log, CancellationToken cancellation)
    {
        var lines = Journal.Read(folder, shape.Axes.Count);
        var journalled = lines.Count;
        var onlyListed = ListedSearches(folder, shape.Axes.Count).Skip(lines.Searches().Count());
        lines.AddRange(onlyListed.Select(search => new JournalLine(search)));

        var rows = new List<AlternativeRow?> { new(0, 0, shape.OptimumPoint) };
        int? firstLost = null;
        for (var k = 0; k < lines.Count; k++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (lines[k].Search is not { } search)
                continue;
            if (search.Outcome == Outcome.Found)
            {
                rows.Add(search.Alternative == rows.Count ? WholeRow(folder, rows.Count, shape, search, log) : null);
                if (rows[^1] is null)
                    firstLost ??= k;
                else if (firstLost is not null)
                    throw Lost(folder, rows.IndexOf(null));
            }

            // A row that only the CSV file still has takes its point from its solution.
            if (k >= journalled && search.Alternative is { } id && rows.ElementAtOrDefault(id) is { } row)
                lines[k] = new(search with { Point = row.Point, Objective = id > 0 ? row.Objective : null });
        }
        if (firstLost is not { } end)
            return lines;
        log.Warn(
            $"The solution of alternative {rows.IndexOf(null)} was cut off or lost, so the run goes on from there."
        );
        return lines[..end];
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

    private static bool Verifies(LinearModel model, double[] values, double listed)
    {
        var objective = new Objective(model);
        return Verifier.FaultOf(model, values) is null
            && RunVerifier.IsClose(objective.ValueOf(values), listed, objective.SizeOf(values));
    }

    private static InputException Lost(string folder, int id) =>
        new($"{ResultFiles.Solution(folder, id)} is missing or damaged. Restore it, or start afresh with --overwrite.");

    // Release 0.1.0 checked rows with the integers as the solver gave them.
    private static string? FaultOfRounding(LinearModel model, double[] values) =>
        Verifier.FaultOf(model.Relaxed(), values) is null ? Verifier.FaultOf(model, values) : null;

    private static InputException FalseOptimum(string folder, string fault) =>
        new(
            $"The optimum in {folder} is no solution of the model: {fault}. "
                + "Its budget and its alternatives rest on that. "
                + "Choose another folder with --out, or start afresh with --overwrite."
        );

    private static AlternativeRow? WholeRow(string folder, int id, RegionShape shape, SearchEntry search, RunLog log)
    {
        if (TryRead(folder, id, shape.Model) is not { } values)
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
