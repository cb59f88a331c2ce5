namespace NearOpt.Cli;

/// <summary>A result folder in brief, for the end of a run.</summary>
internal static class ResultView
{
    private const int MostAxes = 6,
        MostRows = 30;

    public static void ShowRun(Terminal terminal, ResultFolder folder)
    {
        var (axes, rows) = (folder.Manifest.Axes, folder.ReadAlternatives());
        int[] shown =
        [
            .. Enumerable
                .Range(0, axes.Length)
                .OrderByDescending(i => rows.Max(row => row.Point[i]) - rows.Min(row => row.Point[i]))
                .Take(MostAxes)
                .Order(),
        ];
        terminal.Table(
            ["id", "objective", .. shown.Select(i => axes[i].Name)],
            rows.Take(MostRows + 1)
                .Select(row =>
                    shown.Select(i => Short(row.Point[i])).Prepend($"{row.Objective:G10}").Prepend($"{row.Id}")
                )
        );
        if (axes.Length > MostAxes || rows.Count > MostRows + 1)
            terminal.Out.WriteLine(
                $"Shown: {Math.Min(rows.Count, MostRows + 1)} of {rows.Count} solutions, and the {shown.Length} of {axes.Length} axes that vary most."
            );
        terminal.Out.WriteLine(
            $"The optimum (id 0) and {rows.Count - 1} verified alternative{(rows.Count == 2 ? "" : "s")} are in {Relative(folder.Path)}"
        );
    }

    public static void ShowSweep(Terminal terminal, string folder)
    {
        string[] columns = ["folder", "status", "found", "seconds"];
        var table = Csv.Rows(Path.Combine(folder, ResultFiles.Summary), withHeader: true).ToList();
        int[] shown = [.. columns.Select(column => Array.IndexOf(table[0], column)).Where(index => index >= 0)];
        terminal.Table(shown.Select(i => table[0][i]), table.Skip(1).Select(row => shown.Select(i => row[i])));
        terminal.Out.WriteLine($"The sweep is summed up in {Relative(Path.Combine(folder, ResultFiles.Summary))}");
    }

    public static void ShowReport(Terminal terminal, string folder)
    {
        if (Path.Combine(folder, ResultFiles.Report) is var report && File.Exists(report))
            terminal.Out.WriteLine($"Open {Relative(report)} in a browser.");
    }

    /// <summary>Six digits, without an exponent where a person would write none.</summary>
    public static string Short(double value) =>
        Math.Abs(value) is >= 1e6 and < 1e12 ? $"{value:F0}"
        : Math.Abs(value) < 1e-9 ? "0"
        : double.IsFinite(value) ? $"{value:G6}"
        : Csv.Number(value);

    public static string Relative(string path) =>
        Path.GetRelativePath(".", path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : path;
}
