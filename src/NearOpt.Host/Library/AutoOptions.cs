namespace NearOpt.Infrastructure;

/// <summary>The options that give a planner plans worth reading.</summary>
public static class AutoOptions
{
    /// <summary>All but the axes. Plans that differ by less than 5% of any range look alike in a chart.</summary>
    public static ExploreOptions ForAnyModel { get; } =
        new()
        {
            Lean = true,
            ScaleByRange = true,
            Distinct = 0.05,
            Method = PluginDefaults.AutoMethod,
        };
}
