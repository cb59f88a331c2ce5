using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>The report of a sweep: its runs side by side, and the ranges against the gap.</summary>
internal static class SweepPage
{
    private const int MostWarnings = 12;
    private const int MostNamedRuns = 2;

    public static Page Of(string folder)
    {
        var sweep = new SweepFolder(folder);
        string[] keys = [.. sweep.Keys];
        SweepEntry[] runs = [.. sweep.Runs.Select(run => SweepEntry.Read(folder, run, keys))];
        SweepPool.Tighten(runs);
        SweepPool.Score(runs);
        var title = $"Comparing runs: {Path.GetFileName(Path.TrimEndingDirectorySeparator(folder))}";
        var data = new { Keys = keys, Runs = runs };
        return new(title, Summary(keys, runs), "sweep", data);
    }

    private static Markup Summary(string[] keys, SweepEntry[] runs)
    {
        return Markup.Of(
            $"""
            <p class="lead">A sweep of {Count(runs.Length, "run")} over {Markup.Join(keys.Select(Swept), " and ")}.
            Each run looks for plans that are at most a gap worse than the best, and has a report of its own.</p>
            {Markup.Section("findings", "In brief", SweepFindings.Of(runs))}
            {Markup.Section("warnings", "Warnings", Warnings(runs))}
            """
        );

        Markup Swept(string key, int position)
        {
            var values = runs.Select(run => run.Values[position]).Distinct();
            return Markup.Of($"<b>{key}</b> ({string.Join(", ", values)})");
        }
    }

    private static IEnumerable<Markup> Warnings(SweepEntry[] runs)
    {
        var failures = runs.Where(run => run.Error is not null)
            .Select(run => (run.Folder, Text: $"It failed: {run.Error}"));
        var warnings = runs.SelectMany(run => run.Warnings.Select(text => (run.Folder, Text: text)));
        var foldersByText = failures.Concat(warnings).ToLookup(entry => entry.Text, entry => entry.Folder);
        foreach (var folders in foldersByText.Take(MostWarnings))
        {
            var where = folders.Count() > MostNamedRuns ? Count(folders.Count(), "run") : string.Join(", ", folders);
            yield return Markup.Of($"<b>{where}:</b> {folders.Key}");
        }
        if (foldersByText.Count > MostWarnings)
            yield return Markup.Of($"The runs' own reports hold {foldersByText.Count - MostWarnings} more.");
    }
}
