namespace NearOpt.Reporting;

/// <summary>The report of one run.</summary>
internal static class RunPage
{
    // A browser stays quick up to here. The words at the top count everything, and the CSV files hold it.
    private const int MostAxes = 1000,
        MostPlans = 2001;

    public static Page Of(RunData run, RunMeasures measures)
    {
        var manifest = run.Manifest;
        int[] order = [.. run.ByWidth()];
        int[] shown = [.. order.Take(MostAxes)];
        var searches = run.Journal.Select(line => line.Search).OfType<SearchEntry>().ToList();
        int[] foundAt =
        [
            0,
            .. searches.Index().Where(entry => entry.Item.Outcome == Outcome.Found).Select(entry => entry.Index + 1),
        ];
        return new(
            $"Near-optimal plans for {Path.GetFileName(manifest.Model.Path)}",
            new RunSummary(run, measures, order).ToMarkup(),
            "run.html",
            ["ranges.js", "parallel.js", "plans.js", "scatter.js", "coverage.js", "run.js"],
            new
            {
                AxisCount = order.Length,
                PlanCount = run.Rows.Count,
                Searches = searches.Count,
                run.OptimumIsInside,
                HasIntegers = manifest.Model.Integers > 0,
                Axes = shown.Select(i => Describe(run, i)),
                Plans = run
                    .Rows.Take(MostPlans)
                    .Select(
                        (row, k) =>
                            new
                            {
                                row.Id,
                                row.Objective,
                                Search = k < foundAt.Length ? foundAt[k] : searches.Count,
                                Values = shown.Select(i => Page.Number(row.Point[i])),
                            }
                    ),
                Measures = measures,
            }
        );
    }

    private static object Describe(RunData run, int i) =>
        new
        {
            run.Axes[i].Name,
            Least = Page.Number(run.Least[i]),
            Most = Page.Number(run.Most[i]),
            Varies = run.Varies(i),
            OpenBelow = run.Axes[i].IsOpenBelow,
            OpenAbove = run.Axes[i].IsOpenAbove,
            Mark = run.Axes[i].IsOpen ? "open" : run.Ranges[i]?.Words,
            Range = run.Ranges[i] is { } range
                ? new
                {
                    Min = Page.Number(range.Min.Value),
                    Max = Page.Number(range.Max.Value),
                    range.IsExact,
                }
                : null,
        };
}
