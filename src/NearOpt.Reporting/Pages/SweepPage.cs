using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>The report of a sweep: its runs side by side, and the ranges against the gap.</summary>
internal static class SweepPage
{
    private const int MostWarnings = 12,
        MostNamed = 6;

    public static Page Of(string folder)
    {
        var sweep = new SweepFolder(folder);
        string[] keys = [.. sweep.Keys];
        SweepEntry[] runs = [.. sweep.Runs.Select(run => SweepEntry.Read(folder, run, keys))];
        SweepEntry.Pool(runs);
        var swept = keys.Select(
            (key, k) => Markup.Of($"<b>{key}</b> ({string.Join(", ", runs.Select(run => run.Values[k]).Distinct())})")
        );
        var summary = Markup.Of(
            $"""
            <p class="lead">A sweep of {Count(runs.Length, "run")} over {Markup.Join(swept, " and ")}.
            Each run looks for plans that are at most a gap worse than the best, and has a report of its own.</p>
            <section id="findings"><h2>In brief</h2>{Markup.List(Findings(runs).Concat(GapFindings(runs)))}</section>
            {Warnings(runs)}
            """
        );
        return new(
            $"Comparing runs: {Path.GetFileName(Path.TrimEndingDirectorySeparator(folder))}",
            summary,
            "sweep.html",
            ["methods.js", "gaps.js", "sweep.js"],
            new { Keys = keys, Runs = runs }
        );
    }

    private static IEnumerable<Markup> Findings(SweepEntry[] runs)
    {
        yield return Markup.Of(
            $"{runs.Count(run => run.Status == "complete")} of {Count(runs.Length, "run")} finished, with {Count(runs.Sum(run => run.Found ?? 0), "alternative")} in all."
        );
        if (
            runs.Select(run => run.Optimum).OfType<double>().Select(optimum => Show(optimum, 7)).Distinct().ToList()
            is [var shared]
        )
            yield return Markup.Of($"The optimum is {shared}.");

        // A method without a figure for some run would be compared on fewer, and perhaps easier, runs than the others.
        var methods = runs.Where(run => run.Missed is not null).GroupBy(run => run.Method).ToList();
        var most = methods.Select(method => method.Count()).DefaultIfEmpty().Max();
        var scored = methods
            .Where(method => method.Count() == most)
            .Select(method => (method.Key, Missed: method.Average(run => run.Missed)!.Value))
            .ToList();
        if (scored.Count < 2)
            yield break;
        var (name, missed) = scored.MinBy(method => method.Missed);
        yield return Markup.Of(
            $"<b>{name}</b> covers the most: at most {Show(Math.Ceiling(100 * missed))}% of the width of all plans within the budget may be missing{(most > 1 ? ", on average over its runs" : "")}."
        );
        if (
            string.Join(
                ", ",
                scored
                    .Where(method => method.Key != name && method.Missed < missed + 0.02)
                    .OrderBy(method => method.Missed)
                    .Select(method => method.Key)
            ) is
            { Length: > 0 } close
        )
            yield return Markup.Of($"Within two percentage points of it, which another seed can undo: {close}.");
    }

    // Only for a sweep of one problem, since the axes of different problems have different stories.
    private static IEnumerable<Markup> GapFindings(SweepEntry[] runs)
    {
        var solved = runs.Where(run => run.Gap is not null).OrderBy(run => run.Gap).ToList();
        if (solved.DistinctBy(run => (run.Problem, run.IsGapAbsolute)).Count() != 1 || solved[0].Gap == solved[^1].Gap)
            yield break;
        var marks = solved
            .SelectMany(run => run.Axes.Select(axis => (Name: axis.Key, axis.Value.Mark, run.Gap)))
            .ToLookup(entry => entry.Name);
        var lasting = marks.Where(axis =>
            axis.Any(entry => entry.Gap == solved[^1].Gap && entry.Mark == RangeMark.Needed)
        );
        if (lasting.Any())
            yield return Markup.Of(
                $"<b>Needed even at a gap of {GapOf(solved[^1].Gap)}:</b> {Some(lasting.Select(axis => axis.Key))}."
            );
        var freed = marks
            .Where(axis =>
                axis.Any(entry => entry.Mark == RangeMark.Needed) && axis.Any(entry => entry.Mark == RangeMark.Optional)
            )
            .GroupBy(
                axis =>
                    (
                        Last: axis.Last(entry => entry.Mark == RangeMark.Needed).Gap,
                        First: axis.First(entry => entry.Mark == RangeMark.Optional).Gap
                    ),
                axis => axis.Key
            );
        foreach (var step in freed.OrderBy(step => step.Key.First))
            yield return Markup.Of(
                $"<b>Needed at {GapOf(step.Key.Last)}, optional at {GapOf(step.Key.First)}:</b> {Some(step)}."
            );

        string GapOf(double? gap) => solved[0].IsGapAbsolute ? Show(gap!.Value) : Percent(gap!.Value);

        static string Some(IEnumerable<string> names) =>
            string.Join(", ", names.Take(MostNamed)) + (names.Count() > MostNamed ? " and others" : "");
    }

    private static Markup Warnings(SweepEntry[] runs)
    {
        var failures = runs.Where(run => run.Error is not null)
            .Select(run => (run.Folder, Text: $"It failed: {run.Error}"));
        var texts = failures
            .Concat(runs.SelectMany(run => run.Warnings.Select(text => (run.Folder, Text: text))))
            .GroupBy(entry => entry.Text, entry => entry.Folder)
            .ToList();
        var items = texts
            .Take(MostWarnings)
            .Select(text =>
                Markup.Of(
                    $"<b>{(text.Count() > 2 ? Count(text.Count(), "run") : string.Join(", ", text))}:</b> {text.Key}"
                )
            );
        var rest =
            texts.Count > MostWarnings
                ? Markup.Of($"<p>The runs' own reports hold {texts.Count - MostWarnings} more.</p>")
                : Markup.Empty;
        return texts.Count == 0
            ? Markup.Empty
            : Markup.Of($"<section id=\"warnings\"><h2>Warnings</h2>{Markup.List(items)}{rest}</section>");
    }
}
