namespace NearOpt.Infrastructure;

/// <summary>A row of <c>scenarios.csv</c>.</summary>
/// <param name="Id">The plan's.</param>
/// <param name="Costs">Its objective in each of <see cref="RunManifest.Scenarios"/>.</param>
public sealed record ScenarioRow(int Id, ImmutableArray<double> Costs);

/// <summary>The columns of <c>scenarios.csv</c>.</summary>
internal static class ScenarioTable
{
    public static string Header(IEnumerable<string> names) => Csv.Line(["id", .. names.Select(Csv.Text)]);

    public static string Format(ScenarioRow row) => Csv.Line([Csv.Number(row.Id), .. row.Costs.Select(Csv.Number)]);

    public static List<ScenarioRow> Read(string folder, int count) =>
        ResultTables.Read(Path.Combine(folder, ResultFiles.Scenarios), 1 + count, cells => new ScenarioRow(
            ResultTables.ParseId(cells[0]),
            [.. cells.Skip(1).Select(Csv.ParseNumber)]
        ));
}
