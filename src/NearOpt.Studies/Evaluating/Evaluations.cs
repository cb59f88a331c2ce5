namespace NearOpt.Infrastructure;

/// <summary>One plan's design, run in one model.</summary>
/// <param name="Id">The plan's.</param>
/// <param name="Model">As the user named it.</param>
/// <param name="Objective">That of the cheapest dispatch; null if the design is infeasible there.</param>
/// <param name="Regret">Against that model's own optimum; infinite if the design is infeasible.</param>
/// <param name="Tracked">By name; empty if the design is infeasible.</param>
public sealed record EvaluationRow(
    int Id,
    string Model,
    double? Objective,
    double Regret,
    IReadOnlyDictionary<string, double> Tracked
);

/// <summary>The content of <c>evaluations.csv</c>.</summary>
/// <param name="Folder">The run's.</param>
/// <param name="Tracked">The names of the tracked quantities.</param>
/// <param name="Rows">By plan, and then by model.</param>
/// <param name="IsAbsolute">Regret is in the objective's units, and not a share.</param>
public sealed record Evaluations(
    string Folder,
    ImmutableArray<string> Tracked,
    ImmutableArray<EvaluationRow> Rows,
    bool IsAbsolute
)
{
    /// <summary>The file's.</summary>
    public string Path => System.IO.Path.Combine(Folder, ResultFiles.Evaluations);

    internal void Save() =>
        Csv.Write(
            Path,
            [
                ["id", "model", "objective", "regret", .. Tracked.Select(Csv.Text)],
                .. Rows.Select(Cells),
            ]
        );

    private string[] Cells(EvaluationRow row) =>
        [
            Csv.Number(row.Id),
            Csv.Text(row.Model),
            Csv.Number(row.Objective ?? double.PositiveInfinity),
            Csv.Number(row.Regret),
            .. Tracked.Select(name => row.Tracked.TryGetValue(name, out var value) ? Csv.Number(value) : ""),
        ];
}
