namespace NearOpt.Studies;

/// <summary>Checks a result folder against its model again, without a solver.</summary>
internal static class FolderVerifier
{
    /// <summary>How many solutions are listed, and what is wrong.</summary>
    public static (int Solutions, List<string> Faults) Check(
        ResultFolder folder,
        string? modelPath,
        CancellationToken cancellation
    )
    {
        var (manifest, file) = (folder.Manifest, folder.ReadModel(modelPath, cancellation));
        if (file.Sha256 != manifest.Model.Sha256)
            return (
                0,
                [$"the model has changed since the run: its SHA-256 is {file.Sha256}, not {manifest.Model.Sha256}"]
            );
        try
        {
            var (shape, rows) = (folder.ReadRegion(file.Model), folder.ReadAlternatives());
            var points = new List<ImmutableArray<double>>();
            List<string> faults = [.. RunFaults(folder, shape, rows)];
            foreach (var row in rows)
            {
                cancellation.ThrowIfCancellationRequested();
                if (FaultOf(folder, shape, row, points) is { } fault)
                    faults.Add($"solution {row.Id}: {fault}");
                points.Add(row.Point);
            }
            return (rows.Count, faults);
        }
        catch (InputException error)
        {
            return (0, [error.Message]);
        }
    }

    private static IEnumerable<string> RunFaults(ResultFolder folder, RegionShape shape, List<AlternativeRow> rows)
    {
        var manifest = folder.Manifest;
        if (rows.Count == 0 || rows.Where((row, index) => row.Id != index).Any())
            yield return $"{ResultFiles.Alternatives} does not list the solutions 0, 1, 2 and so on";
        else if (manifest.Optimum is not { } optimum || !IsClose(optimum, rows[0].Objective, 0))
            yield return $"the optimum in {ResultFiles.Manifest} is not that of solution 0";
        else if (!IsClose(shape.Budget, shape.Settings.BudgetFor(shape.Model, optimum), 0))
            yield return "the budget does not follow from the optimum and the gap";
        if (manifest.Status == RunStatus.Complete && File.Exists(ResultFiles.Solution(folder.Path, rows.Count)))
            yield return $"{ResultFiles.Alternatives} lacks the row of solution {rows.Count}";
        if (!ExperimentDifference.AreSame(manifest.Axes, AxisEntry.Of(shape.Axes, shape.Model)))
            yield return $"the axes in {ResultFiles.Manifest} are not those that its config selects";
    }

    private static string? FaultOf(
        ResultFolder folder,
        RegionShape shape,
        AlternativeRow row,
        List<ImmutableArray<double>> earlier
    )
    {
        double[] values;
        try
        {
            values = folder.ReadSolution(row.Id, shape.Model);
        }
        catch (InputException error)
        {
            return error.Message;
        }

        // Limits bind the searches, not the optimum.
        if ((row.Id == 0 ? Verifier.FaultOf(shape.Model, values) : shape.FaultOf(values)) is { } fault)
            return fault;
        if (
            shape.Objective.ValueOf(values) is var objective
            && !IsClose(objective, row.Objective, shape.Objective.SizeOf(values))
        )
            return FormattableString.Invariant($"its objective is {objective}, but it is listed with {row.Objective}");
        var point = shape.Axes.PointOf(values);
        if (
            Enumerable.Range(0, point.Length).FirstOrDefault(i => !IsClose(point[i], row.Point[i], 1), -1)
            is >= 0
                and var axis
        )
            return FormattableString.Invariant(
                $"the axis '{shape.Axes.Names[axis]}' is {point[axis]}, but it is listed as {row.Point[axis]}"
            );
        return Points.IndexOfSame(earlier, point) is >= 0 and var same ? $"it repeats solution {same}" : null;
    }

    private static bool IsClose(double a, double b, double size) =>
        Math.Abs(a - b) <= 1e-9 * Math.Max(size, Math.Abs(a));
}
