namespace NearOpt.Infrastructure;

/// <summary>Finds the curves and fronts that a run still lacks, and tells its listeners of each.</summary>
public sealed class CostTracer
{
    private readonly Experiment experiment;
    private readonly NearOptimalRegion region;
    private readonly SearchLedger ledger;

    internal CostTracer(Experiment experiment, NearOptimalRegion region, SearchLedger ledger) =>
        (this.experiment, this.region, this.ledger) = (experiment, region, ledger);

    /// <summary>Whether a time limit has left any undone, which a later attempt would find.</summary>
    public bool IsOutOfTime { get; private set; }

    /// <summary>Whether a search has a direction worth a front: the method offered its plan.</summary>
    public static bool HasDirection(SearchEntry search) =>
        search.Outcome is Outcome.Found or Outcome.Duplicate && search.Weights.Any(weight => weight != 0);

    /// <summary>
    /// The front of a search among some findings; null if it is missing, or was found for other options.
    /// </summary>
    public static Front? FrontOf(SearchEntry search, IEnumerable<Finding> findings, ExploreOptions options) =>
        findings
            .Select(finding => finding.Front)
            .LastOrDefault(front =>
                front?.Levels.Length == options.Levels
                && front.Spacing == options.Spacing
                && front.Weights.SequenceEqual(search.Weights)
            );

    /// <summary>In the order of the axes.</summary>
    public IEnumerable<CostCurve> Curves()
    {
        region.FindRanges();
        ledger.Announce(RunStage.Tracing);
        if (region.Model.IsDiscrete())
            experiment.Log.Note(
                "The model has whole-number choices, so the line between two points of a curve is not proven."
            );
        foreach (var (axis, name) in experiment.Axes.Names.Index())
        {
            var curve = ledger.Findings.LastOrDefault(finding => finding.Curve?.Axis == name)?.Curve
                ?? Trace(axis, name);
            if (curve is not null)
                yield return curve;
        }
    }

    /// <summary>In the order of the searches so far.</summary>
    public IEnumerable<Front> Fronts()
    {
        var (options, searches) = (experiment.Options, ledger.Searches.Where(HasDirection).ToList());
        ledger.Announce(RunStage.Tracing);
        if (searches.Count == 0 && ledger.Searches.Count > 0)
            experiment.Log.Warn(
                $"The method '{experiment.Method.Descriptor.Name}' gave no plan for a direction, "
                    + $"so \"levels\" has no effect."
            );
        foreach (var search in searches)
        {
            if ((FrontOf(search, ledger.Findings, options) ?? Trace(search)) is { } front)
                yield return front;
        }
    }

    private CostCurve? Trace(int axis, string name)
    {
        if (region.RangesOutOfTime.Contains(name))
            return null;
        var (curve, ending) = region.TradeOffs.Curve(axis);
        return Keep(new() { Curve = curve }, ending, $"The curve of '{name}'")?.Curve;
    }

    // A search without a bound was rough, and its plan might lie inside those of tighter budgets.
    private Front? Trace(SearchEntry search)
    {
        var full = search is { Bound: not null, Objective: { } objective }
            ? new FrontLevel(objective, search.Point)
            : null;
        var (front, ending) = region.TradeOffs.Front(
            search.Weights,
            experiment.Options.Levels,
            experiment.Options.Spacing,
            full
        );
        return Keep(new() { Front = front }, ending, "A front")?.Front;
    }

    private Finding? Keep(Finding finding, Termination ending, string what)
    {
        if (ending.IsOptimal)
        {
            ledger.Record(finding);
            return finding;
        }

        IsOutOfTime |= ending.IsOutOfTime;
        var reason = ending.IsOutOfTime
            ? "time ran out. Raise solver:timeLimit, and run again"
            : $"a solve failed: {ending.Detail}";
        experiment.Log.Warn($"{what} is left out, because {reason}.");
        return null;
    }
}
