using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>What a bound on the missed width rests on.</summary>
internal enum BoundSource
{
    /// <summary>The outer set that the run's own searches prove.</summary>
    Searches,

    /// <summary>The widths that an audit measured.</summary>
    Audit,
}

/// <summary>The <c>measures</c> of <c>run.json</c>. They score the solutions of any method.</summary>
internal sealed record RunMeasures
{
    // Later digits depend on the processor's vector width.
    private const int StableDigits = 10;

    public double? MinDistance { get; init; }

    public double? MeanDistance { get; init; }

    /// <summary>Null if no axis has a direct cost.</summary>
    public int? NonDominated { get; init; }

    public double? ProjectedArea { get; init; }

    /// <summary>Null while the outer set is unbounded, as it always is with an open axis.</summary>
    public double? MissedWidthAtMost { get; init; }

    /// <summary>The same without the open axes; only in a run that has some.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MissedWidthOfBoundedAxesAtMost { get; init; }

    /// <summary>Only in an audited run, whose bound is the tighter of two.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BoundSource? MissedWidthBoundFrom { get; init; }

    /// <summary>The mean over the directions of an audit, without the open axes.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MissedWidth { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MissedWidthStandardError { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? AuditedDirections { get; init; }

    /// <summary>The searches' bound as they went on, without the open axes.</summary>
    public ImmutableArray<CoverageStep> Coverage { get; init; } = [];

    /// <summary>What was sampled or left out, and how to read the figures.</summary>
    public ImmutableArray<string> Notes { get; init; } = [];

    /// <summary>Whichever of the two bounds the run has.</summary>
    [JsonIgnore]
    public double? Bound => MissedWidthAtMost ?? MissedWidthOfBoundedAxesAtMost;

    public static RunMeasures Of(RunData run)
    {
        var points = run.VaryingPoints();
        var distances = Distances.Of(points);
        var area = Reporting.ProjectedArea.Of(points);
        var coverage = Reporting.Coverage.Of(run);
        var alternatives = run.Rows.Skip(1).Select(row => run.Denoised(row).Point);
        var nonDominated = Dominance.CountNonDominated([.. alternatives], run.Axes);
        var hasOpen = run.Axes.Any(axis => axis.IsOpen);
        var hasBounded = run.Axes.Any(axis => !axis.IsOpen);
        var audit = AuditedWidth.Of(run);
        var (bound, source) = TighterBound(coverage, audit);
        return new()
        {
            MinDistance = Stable(distances?.Least),
            MeanDistance = Stable(distances?.Mean),
            NonDominated = nonDominated,
            ProjectedArea = Stable(area.Sum),
            MissedWidthAtMost = hasOpen ? null : bound,
            MissedWidthOfBoundedAxesAtMost = hasOpen && hasBounded ? bound : null,
            MissedWidthBoundFrom = audit is null ? null : source,
            MissedWidth = Rounded(audit?.Mean),
            MissedWidthStandardError = Rounded(audit?.StandardError),
            AuditedDirections = audit?.Shares.Length,
            Coverage = hasBounded ? coverage.Steps : [],
            Notes =
            [
                .. MeasureNotes.OnAxes(run, nonDominated),
                .. MeasureNotes.OnSamples(distances, area),
                .. MeasureNotes.OnCoverage(run, coverage),
                .. MeasureNotes.OnAudit(audit),
            ],
        };
    }

    /// <exception cref="JsonException">The measures are not as NearOpt wrote them.</exception>
    public static RunMeasures FromJson(JsonObject json) => json.Deserialize<RunMeasures>(ResultJson.Options)!;

    public JsonObject ToJson() => JsonSerializer.SerializeToNode(this, ResultJson.Options)!.AsObject();

    private static (double? Bound, BoundSource Source) TighterBound(Coverage coverage, AuditedWidth? audit)
    {
        var measured = Rounded(audit?.AtMost(OuterShares.Of(coverage.Envelope)));
        var isTighter = measured < (coverage.Missed ?? double.PositiveInfinity);
        return isTighter ? (measured, BoundSource.Audit) : (coverage.Missed, BoundSource.Searches);
    }

    private static double? Rounded(double? share) => share is { } known ? Reporting.Coverage.RoundUp(known) : null;

    private static double? Stable(double? value) =>
        value is { } number && double.IsFinite(number) ? Figures.Round(number, StableDigits) : null;
}
