namespace NearOpt.Infrastructure;

/// <summary>All that defines a region before the model is solved, with the options' names resolved.</summary>
/// <param name="Model">Relaxed if the options say so.</param>
/// <param name="Axes">What is explored.</param>
/// <param name="Settings">The gap, the limits, and how to search.</param>
public sealed record RegionDefinition(LinearModel Model, AxisSet Axes, RegionSettings Settings)
{
    /// <summary>Joins options to a model as read. What does not fit is added to the problems, and left out.</summary>
    public static RegionDefinition Of(LinearModel model, ExploreOptions options, Problems problems)
    {
        SumOfSquares.Check(model, problems);
        var axes = AxisResolver.Resolve(model, options.Explore, problems);
        var tracked = AxisResolver.Tracked(model, options.Track, axes, problems);
        var limits = AxisResolver.Limits(model, axes, tracked, options.Limits, problems);
        var settings = new RegionSettings
        {
            Gap = options.Gap,
            AbsoluteGap = options.AbsoluteGap,
            Fixed = AxisResolver.Fixed(model, options.Fixed, problems),
            Limits = limits.OnAxes,
            Tracked = tracked,
            TrackedLimits = limits.OnTracked,
            ScaleByRange = options.ScaleByRange,
            Cheapest = options.Cheapest,
            Lean = options.Lean,
            Distinct = options.Distinct,
            Resolve = options.Resolve,
            Tolerance = options.Tolerance,
            Workers = options.Workers,
            TimeLimit = options.TimeLimit,
        };
        return new(options.Relax ? model.Relaxed() : model, axes, settings);
    }
}
