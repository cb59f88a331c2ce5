namespace NearOpt.Reporting;

/// <summary>The report of one run.</summary>
internal static class RunPage
{
    // A browser stays quick up to here. The words at the top count everything, and the CSV files hold it.
    private const int MostAxes = 1000;
    private const int MostPlans = 2001;

    private static readonly ImmutableArray<string> Scripts =
    [
        "axes.js",
        "changes.js",
        "distributions.js",
        "ranges.js",
        "parallel.js",
        "plans.js",
        "scatter.js",
        "coverage.js",
        "measures.js",
        "run.js",
    ];

    public static Page Of(RunData run, RunMeasures measures)
    {
        int[] order = [.. run.ByWidth()];
        int[] shown = [.. order.Take(MostAxes)];
        var data = new
        {
            AxisCount = order.Length,
            PlanCount = run.Rows.Count,
            Searches = run.Searches.Count(),
            run.OptimumIsInside,
            run.Settings.IsLean,
            IsSample = run.Manifest.EvenSample,
            HasIntegers = run.Manifest.Model.IsDiscrete,
            IsMaximised = run.Manifest.Sense == "max",
            Axes = shown.Select(i => DescribeAxis(run, i)),
            Plans = DescribePlans(run, shown),
            Measures = measures,
        };
        var title = $"Near-optimal plans for {Path.GetFileName(run.Manifest.Model.Path)}";
        return new(title, new RunSummary(run, measures, order).ToMarkup(), "run.html", Scripts, data);
    }

    private static IEnumerable<object> DescribePlans(RunData run, int[] shown)
    {
        var searches = run.Searches.ToList();
        var finding = Enumerable
            .Range(1, searches.Count)
            .Where(number => searches[number - 1].Outcome == Outcome.Found);
        int[] foundAt = [0, .. finding];
        var lines = run.Rows.Take(MostPlans).Select(new PlanDescriber(run).Describe);
        foreach (var (position, line) in lines.Index())
        {
            yield return new
            {
                line.Row.Id,
                line.Row.Objective,
                line.ExtraCost,
                line.Changes,
                Search = position < foundAt.Length ? foundAt[position] : searches.Count,
                Values = shown.Select(i => Page.Number(line.Row.Point[i])),
            };
        }
    }

    private static object DescribeAxis(RunData run, int position)
    {
        var axis = run.Axes[position];
        var spread = run.Spreads[position];
        return new
        {
            axis.Name,
            Least = Page.Number(spread.Least),
            Most = Page.Number(spread.Most),
            spread.Varies,
            spread.HasChanges,
            OpenBelow = axis.IsOpenBelow,
            OpenAbove = axis.IsOpenAbove,
            Mark = axis.IsOpen ? "open" : run.Ranges[position]?.Words,
            Range = DescribeRange(run.Ranges[position], spread),
        };
    }

    private static object? DescribeRange(AxisRange? range, AxisSpread spread)
    {
        if (range is null || spread.Range is not { } ends)
            return null;
        return new
        {
            Min = Page.Number(ends.Min),
            Max = Page.Number(ends.Max),
            range.IsExact,
        };
    }
}
