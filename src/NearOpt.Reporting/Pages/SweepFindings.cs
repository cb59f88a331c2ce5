using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>A sweep in plain words: which method covers the most, and what a wider gap frees.</summary>
internal static class SweepFindings
{
    private const int MostNamed = 6;

    // Another seed moves a method's missed width by about this much.
    private const double CloseShare = 0.02;

    public static IEnumerable<Markup> Of(SweepEntry[] runs) => [.. OnRuns(runs), .. OnMethods(runs), .. OnGaps(runs)];

    private static IEnumerable<Markup> OnRuns(SweepEntry[] runs)
    {
        var finished = runs.Count(run => run.Status == "complete");
        var found = Count(runs.Sum(run => run.Found ?? 0), "alternative");
        yield return Markup.Of($"{finished} of {Count(runs.Length, "run")} finished, with {found} in all.");

        var optima = runs.Select(run => run.Optimum).OfType<double>().Select(value => Show(value, ObjectiveDigits));
        if (optima.Distinct().ToList() is [var shared])
            yield return Markup.Of($"The optimum is {shared}.");
        if (runs.Any(run => run.IsLean))
        {
            yield return Markup.Text(
                "Lean runs leave out plans with idle capacity on purpose. Ranges and the missed width count those "
                    + "plans too, so compare lean runs by their distances."
            );
        }
    }

    private static IEnumerable<Markup> OnMethods(SweepEntry[] runs)
    {
        // A method without a figure for some run would be compared on fewer, and perhaps easier, runs than the others.
        var methods = runs.Where(run => run.Missed is not null && !run.IsLean).ToLookup(run => run.Method);
        var runsEach = methods.Select(method => method.Count()).DefaultIfEmpty().Max();
        var ranked = methods
            .Where(method => method.Count() == runsEach)
            .Select(method => (Name: method.Key, Missed: method.Average(run => run.Missed!.Value)))
            .OrderBy(method => method.Missed)
            .ToList();
        if (ranked.Count < 2)
            yield break;

        var best = ranked[0];
        var figure = $"at most {PercentUp(best.Missed)} of the width of all plans within the budget may be missing";
        var averaged = runsEach > 1 ? ", on average over its runs" : "";
        yield return Markup.Of($"<b>{best.Name}</b> covers the most: {figure}{averaged}.");

        var close = ranked.Skip(1).Where(method => method.Missed < best.Missed + CloseShare);
        var names = string.Join(", ", close.Select(method => method.Name));
        if (names.Length > 0)
            yield return Markup.Of($"Within two percentage points of it, which another seed can undo: {names}.");
    }

    // Only for a sweep of one problem, since the axes of different problems have different stories.
    private static IEnumerable<Markup> OnGaps(SweepEntry[] runs)
    {
        var solved = runs.Where(run => run.Gap is not null).OrderBy(run => run.Gap).ToList();
        if (solved.DistinctBy(run => (run.Problem, run.IsGapAbsolute)).Count() != 1 || solved[0].Gap == solved[^1].Gap)
            yield break;
        var needed = GapsAt(RangeMark.Needed, solved);
        var optional = GapsAt(RangeMark.Optional, solved);

        var widest = solved[^1].Gap!.Value;
        var lasting = needed.Where(gaps => gaps.Contains(widest)).Select(gaps => gaps.Key).ToList();
        if (lasting.Count > 0)
            yield return Markup.Of($"<b>Needed even at a gap of {GapOf(widest)}:</b> {Some(lasting)}.");

        var freed = needed
            .Where(gaps => optional.Contains(gaps.Key))
            .GroupBy(gaps => (Needed: gaps.Max(), Optional: optional[gaps.Key].Min()), gaps => gaps.Key);
        foreach (var axes in freed.OrderBy(axes => axes.Key.Optional))
        {
            var step = $"Needed at {GapOf(axes.Key.Needed)}, optional at {GapOf(axes.Key.Optional)}";
            yield return Markup.Of($"<b>{step}:</b> {Some([.. axes])}.");
        }

        string GapOf(double gap) => solved[0].IsGapAbsolute ? Show(gap) : Percent(gap);
    }

    /// <summary>By the name of an axis, the gaps at which it has a mark.</summary>
    private static ILookup<string, double> GapsAt(RangeMark mark, List<SweepEntry> runs) =>
        runs.SelectMany(run => run.Axes, (run, axis) => (Name: axis.Key, axis.Value.Mark, Gap: run.Gap!.Value))
            .Where(entry => entry.Mark == mark)
            .ToLookup(entry => entry.Name, entry => entry.Gap);

    private static string Some(List<string> names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? " and others" : "");
}
