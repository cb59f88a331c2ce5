using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>
/// Options joined to a model and to live plugins. Making one finds every input problem that needs no solve.
/// </summary>
public sealed class Experiment : IDisposable
{
    /// <exception cref="InputException">With every problem found.</exception>
    /// <exception cref="PluginException">A plugin that the options name is broken.</exception>
    public Experiment(LinearModel model, ExploreOptions options, PluginCatalog catalog, RunLog log)
    {
        Options = options;
        Log = log;
        Engines = new(log);
        foreach (var broken in catalog.Broken)
            log.Warn($"A plugin in {broken.Origin} is left out: {broken.Reason}");

        var problems = new Problems();
        OptionRules.Check(options, problems);
        (Model, Axes, Settings) = RegionDefinition.Of(model, options, problems);
        Plugins = new(catalog, Axes.Names, log);

        try
        {
            var solver = Create(PluginKind.Solver, options.Solver);
            var method = Create(PluginKind.Method, options.Method);
            var usesDistances =
                method?.Descriptor.Export is MetaheuristicAttribute or MethodAttribute { UsesDistances: true };
            var metric = Create(PluginKind.Metric, options.Metric ?? DefaultForDistances(PluginDefaults.Metric));
            var fitness = Create(PluginKind.Fitness, options.Fitness ?? DefaultForDistances(PluginDefaults.Fitness));
            var naming = Create(PluginKind.Naming, options.Naming);
            if (solver is not null)
                CheckSolver(new GuardedSolver(solver), problems);
            if (method?.Descriptor.Export is MethodAttribute { NeedsConvexRegion: true })
                CheckConvexity(method.Descriptor, problems);
            if (method?.Descriptor.Export is MethodAttribute { NeedsIntegerAxes: true })
                CheckIntegerAxes(method.Descriptor, problems);
            if (method is not null)
                CheckSpace(method.Descriptor, problems);
            problems.ThrowIfAny();

            Solver = new GuardedSolver(solver!);
            Method = method!;
            Settings = Settings with
            {
                EstimatesRanges = Method.Descriptor.Export is MethodAttribute { EstimatesRanges: true },
            };
            Metric = usesDistances ? new GuardedMetric(metric!, Plugins) : UndeclaredDistances.Instance;
            Fitness = usesDistances ? new GuardedFitness(fitness!) : UndeclaredDistances.Instance;
            Decomposer = new(FamilyRoles.Of(Model, new GuardedNaming(naming!)));
            Choices = new Dictionary<string, JsonObject?>
            {
                ["solver"] = solver!.Resolved,
                ["method"] = Method.Resolved,
                ["metric"] = options.Metric is null ? null : metric!.Resolved,
                ["fitness"] = fitness?.Resolved,
                ["naming"] = naming!.Resolved,
            };
            if (!usesDistances)
                WarnOfUnusedDistances();
            OptionRules.WarnOfSlips(options, model, log);
            if (MemoryNeed.WarningFor(Model, options.Workers, MemoryNeed.Available) is { } shortage)
                log.Warn(shortage);

            PluginChoice? DefaultForDistances(string name) => usesDistances ? new(name) : null;
        }
        catch
        {
            // The caller gets no experiment to dispose.
            Plugins.Dispose();
            throw;
        }

        LivePlugin? Create(PluginKind kind, PluginChoice? choice) =>
            choice is null ? null : problems.Try<LivePlugin?>(() => Plugins.Create(kind, choice), null);
    }

    /// <inheritdoc cref="RegionDefinition.Model"/>
    public LinearModel Model { get; }

    /// <inheritdoc cref="RegionDefinition.Axes"/>
    public AxisSet Axes { get; }

    /// <inheritdoc cref="RegionSettings.Tracked"/>
    public AxisSet Tracked => Settings.Tracked;

    /// <summary>As the caller gave them.</summary>
    public ExploreOptions Options { get; }

    /// <summary>Where the run's notes and warnings go.</summary>
    public RunLog Log { get; }

    /// <summary>What each engine has done.</summary>
    public EngineLog Engines { get; }

    /// <summary>The plugins made for this run.</summary>
    public PluginScope Plugins { get; }

    /// <summary>The plugin under the key <c>method</c>, of whichever contract.</summary>
    public LivePlugin Method { get; }

    /// <summary>Each plugin key's resolved value; null where none applies.</summary>
    public IReadOnlyDictionary<string, JsonObject?> Choices { get; }

    /// <summary>
    /// The engines start from these, and add to them. Replace them before the first solve, to share them between runs.
    /// </summary>
    public CutPool Cuts { get; set; } = new();

    /// <inheritdoc cref="RegionContext.BoundGap"/>
    public IProgress<double>? BoundGap { get; init; }

    /// <inheritdoc cref="RegionSettings.Budget"/>
    public double? Budget
    {
        get => Settings.Budget;
        init => Settings = Settings with { Budget = value };
    }

    internal RegionSettings Settings { get; private init; }

    internal ISolverBackend Solver { get; }

    internal IDistanceMetric Metric { get; }

    internal IFitnessRule Fitness { get; }

    internal Decomposer Decomposer { get; }

    private string DiscreteParts =>
        Model.HasIntegers ? "integer variables" : "SOS, indicator rows or semi-continuous variables";

    /// <inheritdoc cref="OptimumSearch.Find"/>
    public Optimum FindOptimum(CancellationToken cancellation) =>
        OptimumSearch.Find(Model, Axes, Settings, ContextFor(cancellation));

    /// <inheritdoc cref="OptimumSearch.AtAnyCost"/>
    public Optimum? FindAtAnyCost(Optimum optimum, IEnumerable<Limit> further, CancellationToken cancellation)
    {
        var settings = Settings with { Limits = [.. Settings.Limits, .. further] };
        return OptimumSearch.AtAnyCost(
            new(Model, Axes, settings, optimum.Values, optimum.Value),
            ContextFor(cancellation)
        );
    }

    /// <inheritdoc cref="StructureSummary"/>
    public StructureSummary DescribeStructure() => StructureSummary.Of(Model, Axes, Settings, ContextFor(default));

    /// <summary>The region that the gap leaves around an optimum.</summary>
    public RegionShape ShapeAround(Optimum optimum) =>
        new(Model, Axes, Settings, optimum.Values, Settings.BudgetFor(Model, optimum.Value));

    /// <inheritdoc/>
    public void Dispose() => Plugins.Dispose();

    internal RegionContext ContextFor(CancellationToken cancellation) =>
        new(Solver)
        {
            Cuts = Cuts,
            Decomposer = Decomposer,
            Engines = Engines,
            BoundGap = BoundGap,
            Log = Log,
            Cancellation = cancellation,
        };

    private void CheckSolver(GuardedSolver solver, Problems problems)
    {
        if (Model.IsDiscrete() && !solver.Capabilities.HasFlag(SolverCapabilities.Integers))
        {
            problems.Add(
                $"The solver '{Options.Solver.Name}' solves only LPs, and the model has {DiscreteParts}. "
                    + "Choose another solver, or set \"relax\": true."
            );
        }
    }

    private void CheckConvexity(PluginDescriptor method, Problems problems)
    {
        if (Model.IsDiscrete())
        {
            problems.Add(
                $"The method '{method.Name}' mixes solutions, and the model has {DiscreteParts}, "
                    + "which a mix would break. Choose another method, or set \"relax\": true."
            );
        }
    }

    private void CheckIntegerAxes(PluginDescriptor method, Problems problems)
    {
        if (Axes.Count > 0 && !Enumerable.Range(0, Axes.Count).Any(axis => Axes.Describe(axis, Model).IsInteger))
        {
            problems.Add(
                $"The method '{method.Name}' needs axes that are whole numbers, and the run has none. "
                    + "Explore integer variables, as with { \"type\": \"integer\" }, and do not relax them."
            );
        }
    }

    private void CheckSpace(PluginDescriptor method, Problems problems)
    {
        if (method.Kind == PluginKind.Metaheuristic)
        {
            MetaheuristicMethod.Check(Options.Space, Model, Settings, problems, Log);
        }
        else if (Options.Space is not null)
        {
            Log.Warn(
                $"The method '{method.Name}' is not a metaheuristic and has no search space, "
                    + $"so \"space\" has no effect."
            );
        }
    }

    private void WarnOfUnusedDistances()
    {
        var method = Method.Descriptor.Name;
        if (Options.Metric is { } metric)
            Log.Warn($"The method '{method}' uses no metric, so the metric '{metric.Name}' has no effect.");
        if (Options.Fitness is { } fitness)
            Log.Warn($"The method '{method}' uses no fitness rule, so the fitness '{fitness.Name}' has no effect.");
    }
}
