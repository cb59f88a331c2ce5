namespace NearOpt.Reporting;

/// <summary>The report of one run.</summary>
internal static class RunPage
{
    // A browser stays quick up to here. The words at the top count everything, and the CSV files hold it.
    private const int MostAxes = 1000;
    private const int MostPlans = 2001;

    public static Page Of(RunData run, RunMeasures measures, RunExtras extras)
    {
        int[] order = [.. run.ByWidth()];
        int[] shown = [.. order.Take(MostAxes)];
        var data = new
        {
            AxisCount = order.Length,
            PlanCount = run.Rows.Count,
            Searches = run.Searches.Count(),
            run.OptimumIsInside,
            run.IsRegret,
            run.Settings.IsGapAbsolute,
            run.Settings.IsLean,
            IsSample = run.Manifest.EvenSample,
            HasIntegers = run.Manifest.Model.IsDiscrete,
            run.Manifest.Model.IsQuadratic,
            run.Budget,
            run.CostName,
            IsMaximised = run.Manifest.Sense == "max",
            Axes = shown.Select(i => DescribeAxis(run, i)),
            Plans = DescribePlans(run, extras, shown),
            Tracked = extras.Tracked.Select((_, position) => DescribeTracked(run, extras, position)),
            extras.Curves,
            Fronts = extras.Fronts.GroupBy(
                level => level.Search,
                (search, levels) => DescribeFront(search, levels, shown)
            ),
            MethodMeasures = extras.MethodMeasures.Select(measure => new
            {
                measure.Name,
                Value = Page.Number(measure.Value),
                measure.Description,
            }),
            Measures = measures,
        };
        var subject = run.Manifest.Scenarios is { } scenarios
            ? Figures.Count(scenarios.Count, "scenario")
            : Path.GetFileName(run.Manifest.Model.Path);
        var title = $"Near-optimal plans for {subject}";
        return new(title, new RunSummary(run, measures, extras, order).ToMarkup(), "run", data);
    }

    private static IEnumerable<object> DescribePlans(RunData run, RunExtras extras, int[] shown)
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
                line.Changes,
                Search = position < foundAt.Length ? foundAt[position] : searches.Count,
                Values = shown.Select(i => line.Row.Point[i]).Concat(extras.TrackedIn(line.Row)).Select(Page.Number),
            };
        }
    }

    private static object DescribeFront(int search, IEnumerable<FrontRow> levels, int[] shown) =>
        new
        {
            Search = search,
            Levels = levels.Select(level => new
            {
                level.Objective,
                Values = shown.Select(i => Page.Number(level.Point[i])),
            }),
        };

    private static object DescribeTracked(RunData run, RunExtras extras, int position)
    {
        double[] values = [.. run.Inside.Select(row => extras.TrackedIn(row)[position])];
        var limit = run.Settings.LimitOn(extras.Tracked[position]);
        var (least, most) = (values.Min(), values.Max());
        return new
        {
            Name = extras.Tracked[position],
            Lower = Page.Number(limit.Min),
            Upper = Page.Number(limit.Max),
            Least = Page.Number(least),
            Most = Page.Number(most),
            Varies = AxisSpread.Differ(least, most),
            HasChanges = AxisSpread.Differ(least, most)
                || AxisSpread.Differ(extras.TrackedIn(run.Rows[0])[position], most),
        };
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
            Lower = Page.Number(axis.Lower),
            Upper = Page.Number(axis.Upper),
            spread.Varies,
            spread.HasChanges,
            OpenBelow = axis.IsOpenBelow,
            OpenAbove = axis.IsOpenAbove,
            Mark = MarkOf(axis, run.Ranges[position]),
            Range = DescribeRange(run.Ranges[position], spread),
        };
    }

    // That an axis is needed matters more to a reader than that it has no upper end.
    private static string? MarkOf(Axis axis, AxisRange? range)
    {
        if (range is { IsNeeded: true })
            return "needed";
        return axis.IsOpen ? "open" : range?.Words;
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
