using NearOpt.Reporting;
using static NearOpt.Reporting.Figures;

namespace NearOpt.Infrastructure;

/// <summary>What an audit measured, in a sentence.</summary>
public static class AuditLine
{
    private const int Digits = 2;

    /// <summary>Null if the run's measures hold no audit.</summary>
    public static string? Of(RunManifest manifest)
    {
        var measures = RunMeasures.FromJson(manifest.Measures);
        if (measures is not { MissedWidth: { } missed, AuditedDirections: { } directions })
            return null;
        var line =
            $"Audit of {Count(directions, "direction")}: "
            + $"the plans miss {Percent(missed, Digits)} of the region's width";
        if (measures.MissedWidthStandardError is { } error)
            line += $" (standard error {Percent(error, Digits)})";
        if (measures.Bound is { } bound)
            line += $", and at most {PercentUp(bound)}";
        return line + (new RunSettings(manifest.Config).IsLean ? ". That counts wasteful plans too." : ".");
    }
}
