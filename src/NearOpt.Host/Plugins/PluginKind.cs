namespace NearOpt.Infrastructure;

/// <summary>The kinds as users know them. Weight strategies count as methods.</summary>
public enum PluginKind
{
    Solver,
    Method,
    Metaheuristic,
    Metric,
    Fitness,
}

public static class PluginKinds
{
    public static PluginKind Of(PluginAttribute export) =>
        export switch
        {
            SolverAttribute => PluginKind.Solver,
            MetaheuristicAttribute => PluginKind.Metaheuristic,
            MetricAttribute => PluginKind.Metric,
            FitnessAttribute => PluginKind.Fitness,
            _ => PluginKind.Method,
        };

    public static string Word(this PluginKind kind) => kind.ToString().ToLowerInvariant();

    /// <summary>The config key under which a plugin of this kind is named. Names are unique within a key.</summary>
    public static string Key(this PluginKind kind) => kind == PluginKind.Metaheuristic ? "method" : kind.Word();
}
