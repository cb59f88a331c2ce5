namespace NearOpt.Infrastructure;

/// <summary>The plugins that a run uses unless it names others. No other code in the framework knows a name.</summary>
public static class PluginDefaults
{
    /// <summary>For the key <c>solver</c>.</summary>
    public const string Solver = "highs";

    /// <summary>For the key <c>method</c>.</summary>
    public const string Method = "max-distance";

    /// <summary>For the key <c>method</c>, under <c>auto</c>.</summary>
    public const string AutoMethod = "spread";

    /// <summary>For the key <c>metric</c>.</summary>
    public const string Metric = "squared-euclidean";

    /// <summary>For the key <c>fitness</c>.</summary>
    public const string Fitness = "sum";

    /// <summary>For the key <c>naming</c>.</summary>
    public const string Naming = "energy";
}
