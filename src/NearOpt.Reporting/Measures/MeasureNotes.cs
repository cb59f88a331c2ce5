using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>
/// What a reader must know of a run's measures: what was sampled or left out, and what they mean here.
/// </summary>
internal static class MeasureNotes
{
    // Beyond so many axes, a run that misses more than this share will not be mended by more plans.
    private const int MostCoverableAxes = 20;
    private const double HopelessShare = 0.5;

    public static IEnumerable<string> OnAxes(RunData run, int? nonDominated)
    {
        if (run.Axes.Any(axis => axis.IsOpen))
        {
            yield return "Open axes are left out of the distances, the area and the coverage. "
                + "Along them an endless width is missed, so the missed width speaks of the other axes only.";
        }
        if (nonDominated is null)
        {
            yield return "No axis has a direct cost, so none has a better or a worse direction, "
                + "and no plan beats another. The model may charge for them through other variables.";
        }
    }

    public static IEnumerable<string> OnSamples(Distances? distances, ProjectedArea area)
    {
        if (distances?.Sampled is { } solutions)
        {
            yield return $"The distances come from a sample of {Count(solutions, "pair")} of solutions, "
                + "so the smallest may be overstated.";
        }
        if (area.Sampled is { } axes)
            yield return $"The projected area is estimated from a sample of {Count(axes, "pair")} of axes.";
    }

    public static IEnumerable<string> OnAudit(AuditedWidth? audit)
    {
        if (audit is null)
            yield break;
        if (audit.Shares.Length < AuditedWidth.FewestForBound)
            yield return $"An audit needs at least {AuditedWidth.FewestForBound} directions to bound the missed width.";
        if (audit.Unfinished > 0)
        {
            yield return $"A limit on the solver or a MIP gap left {Count(audit.Unfinished, "direction")} of the audit "
                + "unfinished. They count at their proven widths, so the missed width may be overstated.";
        }
    }

    public static IEnumerable<string> OnCoverage(RunData run, Coverage coverage)
    {
        if (coverage.Envelope is not { } envelope)
        {
            yield return "The missed width has no bound, because the searches do not yet enclose the region. "
                + "Computing the true ranges gives one.";
            yield break;
        }
        yield return $"The searches' bound on the missed width is sampled: it is the mean over {envelope.Directions} "
            + "random directions, plus two standard errors. A single direction may miss more.";
        if (envelope.IsThinned)
            yield return "To save time, that bound leaves out some searches. It still holds, but is looser.";
        if (run.Settings.IsLean)
        {
            yield return "The missed width counts every plan within the budget, also those with idle capacity, "
                + "which a lean run leaves out on purpose. It does not say how many lean plans are missing.";
        }
        else if (run.Manifest.EvenSample)
        {
            yield return "An even sample comes from the inside of the region and seldom nears its corners, "
                + "so a large missed width is no fault of it.";
        }
        else if (coverage.Missed > HopelessShare && run.Axes.Count(axis => !axis.IsOpen) > MostCoverableAxes)
        {
            yield return "No affordable number of plans covers so many axes. Summing them into a handful, "
                + "such as one for each technology, gives a region that can be covered.";
        }
        if (run.Manifest.Model.IsDiscrete)
        {
            yield return "With whole-number choices (a MILP) the missed width compares outlines only: "
                + "even at zero, plans that lie between the found ones may be missing.";
        }
    }
}
