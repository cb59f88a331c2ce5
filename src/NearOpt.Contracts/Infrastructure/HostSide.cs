using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>
/// The framework's side of the contract types that plugins only receive. Their constructors are hidden, so that a
/// plugin does not take an unverified solution of its own making for a verified one.
/// </summary>
public static class HostSide
{
    /// <summary>A solution, from values that have been verified.</summary>
    public static Solution Solution(
        ImmutableArray<double> values,
        double objective,
        ImmutableArray<double> unscaledPoint,
        ImmutableArray<double> point
    ) => new(values, objective, unscaledPoint, point);

    /// <summary>The result of a search or of a verification.</summary>
    public static SearchResult SearchResult(SearchStatus status, Solution? solution, SearchDetails details) =>
        new(status, solution, details);

    /// <summary>The settings and services of one run of a method.</summary>
    public static MethodContext MethodContext(
        int alternatives,
        IDistanceMetric metric,
        bool isMetricConfigured,
        IFitnessRule fitness,
        ISolverBackend solver,
        ILogger logger,
        long seed,
        (string? Earlier, Action<MethodNote> Keep) notes,
        CancellationToken cancellation
    ) =>
        new()
        {
            Alternatives = alternatives,
            Metric = metric,
            IsMetricConfigured = isMetricConfigured,
            Fitness = fitness,
            Solver = solver,
            Logger = logger,
            Seed = seed,
            State = notes.Earlier,
            Note = notes.Keep,
            Cancellation = cancellation,
        };

    /// <summary>An empty query.</summary>
    /// <param name="axes">Scaled.</param>
    /// <param name="cheapest">The best objective in the region.</param>
    /// <param name="room">From there to the budget.</param>
    public static RegionQuery RegionQuery(ImmutableArray<Axis> axes, double cheapest, double room) =>
        new(axes, cheapest, room);

    /// <summary>Its variables are the unscaled axes, the share of the room that is spent, and then its own.</summary>
    public static LinearModel ModelOf(this RegionQuery query) => query.Build();

    /// <summary>A query's answer, from the values of those variables.</summary>
    public static QueryAnswer QueryAnswer(
        RegionQuery query,
        ImmutableArray<double> values,
        double value,
        Termination ending,
        ImmutableArray<double> duals
    ) =>
        new(query, values)
        {
            Value = value,
            Bound = Math.Min(value, ending.Bound ?? double.NegativeInfinity),
            IsOptimal = ending.IsOptimal,
            Duals = duals,
        };

    /// <summary>A context whose <see cref="PluginContext.CreateMetric"/> works.</summary>
    public static PluginContext WithMetrics(this PluginContext context, Func<string, IDistanceMetric> createMetric) =>
        new()
        {
            Name = context.Name,
            AxisNames = context.AxisNames,
            Logger = context.Logger,
            MetricSource = createMetric,
        };

    /// <summary>The report that a plugin or the solver failed.</summary>
    public static PluginException PluginFault(string message, Exception? cause = null) => new(message, cause);

    /// <summary>The value of each axis, in the user's units.</summary>
    public static ImmutableArray<double> UnscaledPoint(this Solution solution) => solution.UnscaledPoint;

    /// <summary>What the run's record needs beyond what the method sees.</summary>
    public static SearchDetails Details(this SearchResult result) => result.Details;
}
