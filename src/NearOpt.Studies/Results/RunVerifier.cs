namespace NearOpt.Studies;

/// <summary>Checks one run's solutions, and that its files agree with them.</summary>
internal sealed class RunVerifier(ResultFolder folder, RegionShape shape)
{
    // A listed figure was computed from the same solution, so it may differ only by the order of a sum.
    private const double Rounding = 1e-9;

    private readonly RunManifest manifest = folder.Manifest;
    private readonly List<AlternativeRow> rows = folder.ReadAlternatives();
    private readonly List<TrackedRow> tracked = folder.ReadTracked();
    private readonly List<ScenarioRow> costs = folder.ReadScenarioCosts();

    public static FolderCheck Check(ResultFolder folder, string? modelPath, CancellationToken cancellation)
    {
        var file = folder.ReadModel(modelPath, cancellation);
        var recorded = folder.Manifest.Model.Sha256;
        if (
            file
                .Stack?.Scenarios.Zip(folder.Manifest.Scenarios!)
                .FirstOrDefault(pair => pair.First.File.Sha256 != pair.Second.Sha256)
                .First is
            { } changed
        )
            return Failed($"the file of the scenario '{changed.Name}', {changed.Path}, has changed since the run");
        if (file.Sha256 != recorded)
            return Failed($"the model has changed since the run: its SHA-256 is {file.Sha256}, not {recorded}");
        try
        {
            var verifier = new RunVerifier(folder, folder.ReadRegion(file.Model));
            return new(
                folder.Path,
                verifier.rows.Count,
                [.. verifier.RunFaults(), .. verifier.RowFaults(cancellation), .. verifier.CostFaults()]
            );
        }
        catch (InputException error)
        {
            return Failed(error.Message);
        }

        FolderCheck Failed(string fault) => new(folder.Path, 0, [fault]);
    }

    /// <summary>Whether a figure is the one that was listed, given the size of the terms that it sums.</summary>
    public static bool IsClose(double figure, double listed, double size) =>
        Math.Abs(figure - listed) <= Rounding * Math.Max(size, Math.Abs(figure));

    private IEnumerable<string> RunFaults()
    {
        if (rows.Count == 0 || rows.Where((row, index) => row.Id != index).Any())
            yield return $"{ResultFiles.Alternatives} does not list the solutions 0, 1, 2 and so on";
        else if (manifest.Optimum is not { } optimum || !IsClose(optimum, rows[0].Objective, 0))
            yield return $"the optimum in {ResultFiles.Manifest} is not that of solution 0";
        else if (!IsClose(shape.Budget, shape.Settings.BudgetFor(shape.Model, optimum), 0))
            yield return "the budget does not follow from the optimum and the gap";
        if (manifest.Status == RunStatus.Complete && ResultFiles.HasSolution(folder.Path, rows.Count))
            yield return $"{ResultFiles.Alternatives} lacks the row of solution {rows.Count}";
        if (!AxisEntry.AreSame(manifest.Axes, AxisEntry.Of(shape.Axes, shape.Model)))
            yield return $"the axes in {ResultFiles.Manifest} are not those that its config selects";
    }

    private IEnumerable<string> CostFaults() => rows.Count > 0 ? new CostVerifier(folder, shape, rows).Faults() : [];

    private string? FaultOfTracked(int id, double[] values)
    {
        var (names, figures) = (shape.Settings.Tracked.Names, shape.Settings.Tracked.PointOf(values));
        if (names.IsEmpty)
            return null;
        if (tracked.Find(row => row.Id == id) is not { } listed || listed.Values.Length != names.Length)
            return $"{ResultFiles.Tracked} lacks its row";
        var wrong = Enumerable
            .Range(0, names.Length)
            .FirstOrDefault(i => !IsClose(figures[i], listed.Values[i], 1), -1);
        return wrong < 0
            ? null
            : Invariant.Text($"'{names[wrong]}' is {figures[wrong]}, but it is listed as {listed.Values[wrong]}");
    }

    private string? FaultOfScenarios(int id, double[] values)
    {
        if (folder.Stack is not { } stack)
            return null;
        if (costs.Find(row => row.Id == id) is not { } row)
            return $"{ResultFiles.Scenarios} lacks its row";

        foreach (var (scenario, own, listed) in stack.Scenarios.Zip(stack.Split(values), row.Costs))
        {
            var cost = scenario.Objective.ValueOf(own);
            if (!IsClose(cost, listed, scenario.Objective.SizeOf(own)))
                return Invariant.Text($"its objective in '{scenario.Name}' is {cost}, but it is listed as {listed}");
        }
        return null;
    }

    private IEnumerable<string> RowFaults(CancellationToken cancellation)
    {
        var earlier = new List<ImmutableArray<double>>();
        foreach (var row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (FaultOf(row, earlier) is { } fault)
                yield return $"solution {row.Id}: {fault}";
            earlier.Add(row.Point);
        }
    }

    private string? FaultOf(AlternativeRow row, List<ImmutableArray<double>> earlier)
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
        var fault = row.Id == 0 ? Verifier.FaultOf(shape.Model, values) : shape.FaultOf(values);
        if (fault is not null)
            return fault;
        var objective = shape.Objective.ValueOf(values);
        if (!IsClose(objective, row.Objective, shape.Objective.SizeOf(values)))
            return Invariant.Text($"its objective is {objective}, but it is listed with {row.Objective}");
        var point = shape.Axes.PointOf(values);
        for (var i = 0; i < point.Length; i++)
        {
            if (!IsClose(point[i], row.Point[i], 1))
                return Invariant.Text(
                    $"the axis '{shape.Axes.Names[i]}' is {point[i]}, but it is listed as {row.Point[i]}"
                );
        }
        var same = Points.IndexOfSame(earlier, point);
        return same >= 0
            ? $"it repeats solution {same}"
            : FaultOfTracked(row.Id, values) ?? FaultOfScenarios(row.Id, values);
    }
}
