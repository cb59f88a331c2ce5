using System.Text.Json;
using System.Text.Json.Nodes;
using Row = System.Collections.Generic.OrderedDictionary<string, string>;

namespace NearOpt.Studies;

/// <summary>Writes <c>summary.csv</c>: one row per run, with its swept values, its outcome and its measures.</summary>
internal static class SweepSummary
{
    public static void Write(string folder)
    {
        var sweep = SweepManifest.Load(folder);
        var rows = sweep.Runs.Select(run => RowOf(run, Path.Combine(folder, run.Folder))).ToList();
        var filled = sweep.Keys().Prepend("folder").Concat(rows.SelectMany(row => row.Keys));
        string[] columns = [.. filled.Distinct().OrderBy(column => column == "error")];

        var cells = rows.Select(row => Array.ConvertAll(columns, column => row.GetValueOrDefault(column, "")));
        Csv.Write(Path.Combine(folder, ResultFiles.Summary), cells.Prepend(Array.ConvertAll(columns, Csv.Text)));
    }

    private static Row RowOf(SweepRun run, string folder)
    {
        var row = new Row { ["folder"] = run.Folder, ["status"] = "pending" };
        foreach (var (key, value) in run.Values)
            row[key] = Cell(value);
        var error = run.Error;
        try
        {
            if (ResultFolder.IsIn(folder))
            {
                var result = new ResultFolder(folder);
                error ??= result.Manifest.Error;
                AddResults(row, result);
            }
        }
        catch (InputException damage)
        {
            error = damage.Message;
        }
        if (error is not null)
            row["status"] = "failed";
        row["error"] = Csv.Text(error?.ReplaceLineEndings(" ") ?? "");
        return row;
    }

    private static void AddResults(Row row, ResultFolder result)
    {
        var manifest = result.Manifest;
        row["status"] = manifest.Status.ToString().ToLowerInvariant();
        row["found"] = Csv.Number(Math.Max(0, result.ReadAlternatives().Count - 1));
        row["optimum"] = Cell(manifest.Optimum);
        row["budget"] = Cell(manifest.Budget);
        row["seconds"] = Cell(manifest.Seconds.Search);
        foreach (var (key, value) in manifest.Measures)
        {
            if (value is null || IsNumber(value))
                row[key] = Cell(value);
        }
    }

    private static bool IsNumber(JsonNode? value) => value?.GetValueKind() == JsonValueKind.Number;

    private static string Cell(JsonNode? value) =>
        IsNumber(value) ? ResultJson.Show(value) : Csv.Text(ResultJson.Show(value));
}
