using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>The <c>measures</c> of <c>run.json</c>. They score the solutions of any method.</summary>
internal sealed record RunMeasures
{
    public double? MinDistance { get; init; }

    public double? MeanDistance { get; init; }

    public int NonDominated { get; init; }

    public double? ProjectedArea { get; init; }

    /// <summary>Null while the outer set is unbounded, as it always is with an open axis.</summary>
    public double? MissedWidthAtMost { get; init; }

    /// <summary>The same without the open axes; only in a run that has some.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MissedWidthOfBoundedAxesAtMost { get; init; }

    /// <summary>The bound as the searches went on, without the open axes.</summary>
    public ImmutableArray<CoverageStep> Coverage { get; init; } = [];

    /// <summary>What was sampled or left out, and how to read the figures.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    public static RunMeasures Of(RunData run)
    {
        var points = run.VaryingPoints();
        var (distances, area, coverage) = (
            Distances.Of(points),
            Reporting.ProjectedArea.Of(points),
            Reporting.Coverage.Of(run)
        );
        var open = run.Axes.Count(axis => axis.IsOpen);
        return new()
        {
            MinDistance = Tidy(distances?.Least),
            MeanDistance = Tidy(distances?.Mean),
            NonDominated = Dominance.CountNonDominated([.. run.Rows.Skip(1).Select(row => row.Point)], run.Axes),
            ProjectedArea = Tidy(area.Sum),
            MissedWidthAtMost = open == 0 ? coverage.Missed : null,
            MissedWidthOfBoundedAxesAtMost = open > 0 && open < run.Axes.Length ? coverage.Missed : null,
            Coverage = open < run.Axes.Length ? coverage.Steps : [],
            Notes = [.. NotesOn(run, open, distances, area, coverage)],
        };
    }

    /// <exception cref="JsonException">The measures are not as NearOpt wrote them.</exception>
    public static RunMeasures FromJson(JsonObject json) => json.Deserialize<RunMeasures>(ResultJson.Options)!;

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, ResultJson.Options)!.AsObject();

    // The last digits depend on the processor's vector width.
    private static double? Tidy(double? value) =>
        value is { } number && double.IsFinite(number) ? Figures.Round(number, 10) : null;

    private static IEnumerable<string> NotesOn(
        RunData run,
        int open,
        Distances? distances,
        ProjectedArea area,
        Coverage coverage
    )
    {
        if (open > 0)
            yield return "Open axes are left out of the distances, the area and the coverage. Along them an endless width is missed, so missedWidthAtMost is null.";
        if (distances?.Sampled is { } solutions)
            yield return $"The distances come from a sample of {Figures.Count(solutions, "pair")} of solutions, so the smallest may be overstated.";
        if (area.Sampled is { } axes)
            yield return $"The projected area is estimated from a sample of {Figures.Count(axes, "pair")} of axes.";
        if (coverage.Missed is null)
        {
            yield return "The missed width has no bound, because the searches do not yet enclose the region. \"ranges\": true gives one.";
            yield break;
        }
        yield return $"The missed width is sampled: it is the mean over {coverage.Directions} random directions, plus two standard errors. A single direction may miss more.";
        if (coverage.IsThinned)
            yield return "To save time, the bound on the missed width leaves out some searches. It still holds, but is looser.";
        if (coverage.Missed > 0.5 && run.Axes.Length - open > 20)
            yield return "No affordable number of plans covers so many axes. Summing them into a handful, with \"groupBy\" or \"sum\", gives a region that can be covered.";
        if (run.Manifest.Model.Integers > 0)
            yield return "On a MILP the missed width compares convex hulls: even at zero, plans that lie between the found ones may be missing.";
    }
}
