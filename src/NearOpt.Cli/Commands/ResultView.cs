namespace NearOpt.Cli;

/// <summary>A result folder in brief, for the end of a run.</summary>
internal static class ResultView
{
    private const int MostAxes = 6;
    private const int MostRows = 31;

    private static readonly string[] SweepColumns = ["folder", "status", "found", "seconds"];

    public static void ShowResults(this Terminal terminal, StudyFolder folder)
    {
        if (folder is SweepFolder sweep)
            ShowSweep(terminal, sweep);
        else
            ShowRun(terminal, (ResultFolder)folder);
    }

    public static void ShowReport(this Terminal terminal, StudyFolder folder)
    {
        if (File.Exists(folder.ReportPath))
            terminal.Out.WriteLine($"Open {Shown.Place(folder.ReportPath)} in a browser.");
    }

    private static void ShowRun(Terminal terminal, ResultFolder folder)
    {
        var plans = PlanLine.Of(folder).ToList();

        ShowTable(terminal, folder.Manifest.Axes, plans.ConvertAll(plan => plan.Row));
        var heading = folder.Manifest.Scenarios is null
            ? "Against the optimum, the objective and the main changes:"
            : "The worst regret, and the main changes against plan 0:";
        ShowChanges(terminal, heading, [.. plans.Take(MostRows).Skip(1)]);
        if (AuditLine.Of(folder.Manifest) is { } audit)
            terminal.Out.WriteLine(audit);
        var found = Shown.Count(plans.Count - 1, "verified alternative");
        terminal.Out.WriteLine($"The optimum (id 0) and {found} are in {Shown.Place(folder.Path)}");
    }

    // No line holds a tab or begins with a number, so a script cannot take it for a row of the table.
    private static void ShowChanges(Terminal terminal, string heading, List<PlanLine> plans)
    {
        if (plans.Count == 0)
            return;
        var idWidth = $"{plans[^1].Row.Id}".Length;
        var costWidth = plans.Max(plan => plan.ExtraCost.Length);
        terminal.Out.WriteLine(heading);
        foreach (var plan in plans)
        {
            var id = $"{plan.Row.Id}".PadRight(idWidth);
            var line = $"  plan {id}  {plan.ExtraCost.PadLeft(costWidth)}: {plan.Changes}";
            terminal.Out.WriteLine(Terminal.Printable(line));
        }
    }

    private static void ShowTable(Terminal terminal, ImmutableArray<AxisEntry> axes, List<AlternativeRow> rows)
    {
        int[] shown = [.. Enumerable.Range(0, axes.Length).OrderByDescending(Spread).Take(MostAxes).Order()];
        terminal.Table(["id", "objective", .. shown.Select(i => axes[i].Name)], rows.Take(MostRows).Select(Cells));
        if (axes.Length > MostAxes || rows.Count > MostRows)
        {
            terminal.Out.WriteLine(
                $"Shown: {Math.Min(rows.Count, MostRows)} of {rows.Count} solutions, "
                    + $"and the {shown.Length} of {axes.Length} axes that vary most."
            );
        }

        double Spread(int axis) => rows.Max(row => row.Point[axis]) - rows.Min(row => row.Point[axis]);

        string[] Cells(AlternativeRow row) =>
            [$"{row.Id}", Shown.Objective(row.Objective), .. shown.Select(i => Shown.Number(row.Point[i]))];
    }

    private static void ShowSweep(Terminal terminal, SweepFolder sweep)
    {
        var table = sweep.ReadSummary();
        int[] shown = [.. SweepColumns.Select(column => Array.IndexOf(table[0], column)).Where(index => index >= 0)];
        terminal.Table(shown.Select(i => table[0][i]), table.Skip(1).Select(row => shown.Select(i => row[i])));
        terminal.Out.WriteLine($"The sweep is summed up in {Shown.Place(sweep.SummaryPath)}");
    }
}
