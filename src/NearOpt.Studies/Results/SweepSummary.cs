using System.Text.Json;
using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>
/// Writes <c>summary.csv</c>: one row per combination, with its swept values, its outcome and its measures.
/// </summary>
internal static class SweepSummary
{
    private static readonly JsonSerializerOptions OneLine = new(RunManifest.Json) { WriteIndented = false };

    public static void Write(string folder)
    {
        var sweep = SweepManifest.Load(folder);
        var rows = sweep.Runs.Select(run => Row(folder, run)).ToList();
        string[] columns =
        [
            .. sweep
                .Keys()
                .Prepend("folder")
                .Concat(rows.SelectMany(row => row.Keys))
                .Distinct()
                .OrderBy(column => column == "error"),
        ];
        ResultFiles.Write(Path.Combine(folder, ResultFiles.Summary), writer =>
        {
            writer.Write(Csv.Line(columns.Select(Csv.Text)));
            foreach (var row in rows)
                writer.Write(Csv.Line(columns.Select(column => row.GetValueOrDefault(column, ""))));
        });
    }

    /// <summary>A swept value as a person would write it.</summary>
    public static string Show(JsonNode? value) =>
        value is JsonValue ? value.ToString() : value?.ToJsonString(OneLine) ?? "";

    private static OrderedDictionary<string, string> Row(string folder, SweepRun run)
    {
        var row = new OrderedDictionary<string, string>
        {
            ["folder"] = run.Folder,
            ["status"] = run.Error is null ? "pending" : "failed",
        };
        foreach (var (key, value) in run.Values)
            row[key] = Cell(value);
        var error = run.Error;
        try
        {
            if (File.Exists(Path.Combine(folder, run.Folder, ResultFiles.Manifest)))
            {
                var result = new ResultFolder(Path.Combine(folder, run.Folder));
                var manifest = result.Manifest;
                error ??= manifest.Error;
                row["status"] = error is null ? manifest.Status.ToString().ToLowerInvariant() : "failed";
                row["found"] = Csv.Number(Math.Max(0, result.ReadAlternatives().Count - 1));
                (row["optimum"], row["budget"], row["seconds"]) = (
                    Cell(manifest.Optimum),
                    Cell(manifest.Budget),
                    Cell(manifest.Seconds.Search)
                );
                foreach (
                    var (key, value) in manifest.Measures.Where(measure =>
                        measure.Value is null || measure.Value.GetValueKind() == JsonValueKind.Number
                    )
                )
                    row[key] = Cell(value);
            }
        }
        catch (InputException damage)
        {
            (row["status"], error) = ("failed", damage.Message);
        }
        row["error"] = Csv.Text(error?.ReplaceLineEndings(" ") ?? "");
        return row;
    }

    private static string Cell(JsonNode? value) =>
        value?.GetValueKind() == JsonValueKind.Number ? Show(value) : Csv.Text(Show(value));
}
