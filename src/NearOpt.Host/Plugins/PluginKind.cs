namespace NearOpt.Infrastructure;

/// <summary>The kinds as users know them.</summary>
public enum PluginKind
{
    /// <summary>An <see cref="ISolverBackend"/>.</summary>
    Solver,

    /// <summary>An <see cref="IMethod"/> or an <see cref="IWeightStrategy"/>.</summary>
    Method,

    /// <summary>An <see cref="IMetaheuristic"/>.</summary>
    Metaheuristic,

    /// <summary>An <see cref="IDistanceMetric"/>.</summary>
    Metric,

    /// <summary>An <see cref="IFitnessRule"/>.</summary>
    Fitness,

    /// <summary>An <see cref="INaming"/>.</summary>
    Naming,
}

/// <summary>The words for the kinds.</summary>
public static class PluginKinds
{
    /// <summary>The kind as messages and listings write it.</summary>
    public static string Word(this PluginKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>The config key under which a plugin of this kind is named. Names are unique within a key.</summary>
    internal static string Key(this PluginKind kind) => kind == PluginKind.Metaheuristic ? "method" : kind.Word();

    internal static PluginKind Of(PluginAttribute export) =>
        export switch
        {
            SolverAttribute => PluginKind.Solver,
            MetaheuristicAttribute => PluginKind.Metaheuristic,
            MetricAttribute => PluginKind.Metric,
            FitnessAttribute => PluginKind.Fitness,
            NamingAttribute => PluginKind.Naming,
            _ => PluginKind.Method,
        };
}
