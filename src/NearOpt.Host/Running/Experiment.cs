using System.Text.Json.Nodes;
using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>
/// Options joined to a model and to live plugins. Making one finds every input problem that needs no solve.
/// </summary>
internal sealed class Experiment : IDisposable
{
    public Experiment(LinearModel model, ExploreOptions options, PluginCatalog catalog, RunLog log)
    {
        (Model, Options, Log) = (RegionResolver.Relax(model, options.Relax), options, log);
        foreach (var broken in catalog.Broken)
            log.Warn($"A plugin in {broken.Origin} is left out: {broken.Reason}");

        var problems = new Problems();
        options.Validate(problems);
        Axes = RegionResolver.Axes(model, options.Explore, problems);
        Settings = RegionResolver.Settings(model, Axes, options, problems);
        Plugins = new(catalog, Axes.Names, log);
        var solver = Create(PluginKind.Solver, options.Solver);
        var method = Create(PluginKind.Method, options.Method);
        var usesDistances =
            method?.Descriptor.Export is MetaheuristicAttribute or MethodAttribute { UsesDistances: true };
        var metric = Create(
            PluginKind.Metric,
            options.Metric ?? (usesDistances ? ExploreOptions.DefaultMetric : (PluginChoice?)null)
        );
        var fitness = Create(
            PluginKind.Fitness,
            options.Fitness ?? (usesDistances ? ExploreOptions.DefaultFitness : (PluginChoice?)null)
        );
        if (
            solver is not null
            && Model.HasIntegers
            && !new GuardedSolver(solver).Capabilities.HasFlag(SolverCapabilities.Integers)
        )
            problems.Add(
                $"The solver '{options.Solver.Name}' solves only LPs, and the model has integer variables. Choose another solver, or set \"relax\": true."
            );
        if (method is not null)
            SpaceChoice.Check(options.Space, method.Descriptor, Model, Settings, problems, log);
        problems.ThrowIfAny();

        (Solver, Method) = (new GuardedSolver(solver!), method!);
        (Metric, Fitness) = usesDistances
            ? (new GuardedMetric(metric!, Plugins), new GuardedFitness(fitness!))
            : ((IDistanceMetric)Undeclared.Instance, (IFitnessRule)Undeclared.Instance);
        Choices = new Dictionary<string, JsonObject?>
        {
            ["solver"] = solver!.Resolved,
            ["method"] = Method.Resolved,
            ["metric"] = options.Metric is null ? null : metric!.Resolved,
            ["fitness"] = fitness?.Resolved,
        };
        if (!usesDistances && options.Metric is not null)
            log.Warn(
                $"The method '{Method.Descriptor.Name}' uses no metric, so the metric '{options.Metric.Name}' has no effect."
            );
        if (!usesDistances && options.Fitness is not null)
            log.Warn(
                $"The method '{Method.Descriptor.Name}' uses no fitness rule, so the fitness '{options.Fitness.Name}' has no effect."
            );
        if (options is { AbsoluteGap: null, Gap: > 1 })
            log.Warn(
                $"The gap {options.Gap} allows {100 * options.Gap:G6}% more than the optimum. If it is meant as a percentage, write {options.Gap / 100:G6} or \"{options.Gap}%\"."
            );

        LivePlugin? Create(PluginKind kind, PluginChoice? choice) =>
            choice is null ? null : problems.Try<LivePlugin?>(() => Plugins.Create(kind, choice), null);
    }

    /// <summary>Relaxed if the options say so.</summary>
    public LinearModel Model { get; }

    public ExploreOptions Options { get; }

    public RunLog Log { get; }

    public AxisSet Axes { get; }

    public RegionSettings Settings { get; }

    public PluginScope Plugins { get; }

    public ISolverBackend Solver { get; }

    public LivePlugin Method { get; }

    public IDistanceMetric Metric { get; }

    public IFitnessRule Fitness { get; }

    /// <summary>Each plugin key's resolved value; null where none applies.</summary>
    public IReadOnlyDictionary<string, JsonObject?> Choices { get; }

    public Optimum FindOptimum(CancellationToken cancellation) =>
        OptimumByCuts.TryFind(Model, Axes, Solver, Settings, cancellation)
        ?? OptimumFinder.Find(Model, Solver, Settings, cancellation);

    public RegionShape ShapeAround(Optimum optimum) =>
        new(Model, Axes, Settings, optimum.Values, Settings.BudgetFor(Model, optimum.Value));

    public void Dispose() => Plugins.Dispose();

    private sealed class Undeclared : IDistanceMetric, IFitnessRule
    {
        public static Undeclared Instance { get; } = new();

        public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) => throw Misuse();

        public bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient) =>
            throw Misuse();

        public double Combine(ReadOnlySpan<double> distances) => throw Misuse();

        private static InvalidOperationException Misuse() =>
            new("it uses the metric or the fitness rule, so its [Method] attribute must set UsesDistances = true.");
    }
}
