namespace NearOpt.Region;

/// <summary>
/// The one place that chooses engines: which a query goes to, in what order, and by which algorithm. It decides from
/// the key <c>resolve</c>, the model's shape and counted work, never from the clock.
/// </summary>
internal sealed class EnginePolicy
{
    private readonly LinearModel model;
    private readonly ResolveMode mode;
    private readonly int threads;
    private readonly RegionContext context;
    private readonly SearchSetup? region;
    private readonly CutSuitability suitability;
    private readonly Lazy<Decomposition?> parts;

    /// <param name="model">As written.</param>
    /// <param name="axes">What is explored.</param>
    /// <param name="settings">The user's choices.</param>
    /// <param name="context">The run.</param>
    /// <param name="region">Null while the optimum is sought, which is the one query that needs none.</param>
    public EnginePolicy(
        LinearModel model,
        AxisSet axes,
        RegionSettings settings,
        RegionContext context,
        SearchSetup? region
    )
    {
        this.model = model;
        mode = settings.Resolve;
        threads = settings.Workers;
        this.context = context;
        this.region = region;
        suitability = new(model, axes, settings, context, region);
        parts = new(DecomposeIfSuited);
    }

    /// <summary>The design with its prices, if the model is large enough for exact ranges to be dear.</summary>
    public Decomposition? PartsForEstimates =>
        model.RowCount >= Tuning.FewestRows && suitability.HasDesign ? suitability.Parts : null;

    private PolicyTuning Tuning => context.Tuning;

    private bool CountsIterations => context.Solver.Capabilities.HasFlag(SolverCapabilities.Iterations);

    private bool IsLargeLp =>
        model.RowCount >= Tuning.FewestRowsForBarrier
        && model is { HasIntegers: false, IsLinear: true }
        && CountsIterations;

    /// <summary>Why searches would not go to cuts; null if they would.</summary>
    public string? ObjectionToCuts => suitability.Objection(isForOptimum: false);

    /// <summary>Null if the model has no design that cuts could work on.</summary>
    public Decomposition? Parts => suitability.Obstacle() is null ? suitability.Parts : null;

    /// <summary>One worker's engines, of which the last takes every query. The run's cuts are read at once.</summary>
    public Searcher CreateSearcher()
    {
        var benders = parts.Value is { } split
            ? new BendersSolver(split, context.Cuts, context.Solver, Tuning.Benders with { Threads = threads })
            : null;
        IEngine[] engines = region switch
        {
            null => [.. ForOptimum(benders)],
            { Bridged: null } => [.. ForRegion(region, benders)],
            _ => [.. ForBridgedRegion(region)],
        };
        return new(model, engines, benders, context.Engines);
    }

    private Decomposition? DecomposeIfSuited()
    {
        if (mode is not (ResolveMode.Auto or ResolveMode.Cuts))
            return null;
        var isForced = mode == ResolveMode.Cuts && region is not null;
        if ((isForced ? suitability.Obstacle() : suitability.Objection(isForOptimum: region is null)) is not { } reason)
            return suitability.Parts;
        context.Engines.PassedOver(CutEngine.OwnName, reason);
        if (isForced)
            context.Log.Warn(
                $"\"resolve\": \"cuts\" does not apply, because {reason}. Each search solves the whole model."
            );
        return null;
    }

    private IEnumerable<IEngine> ForOptimum(BendersSolver? benders)
    {
        var triesSimplex = mode == ResolveMode.Auto && IsLargeLp;
        var simplex = new OptimumEngine(
            model,
            context.ScalingSolver,
            new() { IterationLimit = (long)(Tuning.IterationsPerRow * model.RowCount) }
        );
        var isSimplexFirst =
            triesSimplex && benders is not null && suitability.Design.Length > Tuning.MostVariablesForCutsFirst;
        if (isSimplexFirst)
            yield return simplex;
        if (benders is not null)
            yield return new OptimumCutEngine(model, parts.Value!, benders, context);

        if (triesSimplex && !isSimplexFirst)
            yield return simplex;
        var last = triesSimplex || mode == ResolveMode.Barrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic;
        yield return new OptimumEngine(model, context.ScalingSolver, new() { Algorithm = last });
    }

    private IEnumerable<IEngine> ForRegion(SearchSetup setup, BendersSolver? benders)
    {
        if (benders is not null)
        {
            var trial = new CutTrial(mode == ResolveMode.Auto ? setup.WholeSolveWork : double.PositiveInfinity, Tuning);
            yield return new CutEngine(setup, new(setup, parts.Value!), benders, trial, context.BoundGap);
        }
        if (setup.Shape.Model.HasIntegers)
            yield return new DiveEngine(setup);
        if (
            mode != ResolveMode.Cold
            && mode != ResolveMode.Barrier
            && setup.Solver.Capabilities.HasFlag(CeilingEngine.Needs)
        )
            yield return new CeilingEngine(setup, SuitsBarrier(setup) ? LpAlgorithm.Barrier : LpAlgorithm.Automatic);
        yield return new WholeModelEngine(setup, ForSearches(setup), ForTrims(setup), ForTrims(setup), ForTrims(setup));
    }

    private IEnumerable<IEngine> ForBridgedRegion(SearchSetup written)
    {
        var bridged = BridgedEngine.SetupFor(written);
        return ForRegion(bridged, benders: null).Select(engine => new BridgedEngine(engine, written, bridged));
    }

    private IAlgorithmChoice ForSearches(SearchSetup setup) =>
        mode switch
        {
            _ when setup.Shape.Model.HasIntegers => new FixedAlgorithm(LpAlgorithm.Automatic),
            ResolveMode.Cold => new FixedAlgorithm(LpAlgorithm.DualSimplex, fromScratch: true),
            ResolveMode.Barrier => new FixedAlgorithm(LpAlgorithm.Barrier, fromScratch: true),
            ResolveMode.Primal => new FixedAlgorithm(LpAlgorithm.PrimalSimplex),

            // Tangents are added rows, which suit the dual simplex.
            _ when mode == ResolveMode.Dual || !model.IsLinear => new FixedAlgorithm(LpAlgorithm.DualSimplex),
            _ when CountsIterations => new LearntAlgorithm(model.RowCount, SuitsBarrier(setup)),
            _ => new FixedAlgorithm(LpAlgorithm.Automatic),
        };

    // A trim starts beside its answer, so its warm start is tried before any cold solve has been measured.
    private IAlgorithmChoice ForTrims(SearchSetup setup)
    {
        if (mode == ResolveMode.Barrier && !setup.Shape.Model.HasIntegers)
            return new FixedAlgorithm(LpAlgorithm.Barrier, fromScratch: true);
        return model is { HasIntegers: false, IsLinear: true } && CountsIterations
            ? new LearntAlgorithm(model.RowCount, SuitsBarrier(setup), setup.Cheapest.Iterations ?? model.RowCount)
            : new FixedAlgorithm(LpAlgorithm.Automatic, fromScratch: true);
    }

    // The optimum came from the barrier or from cuts, in a model that is hard for the simplex.
    private bool SuitsBarrier(SearchSetup setup) => setup.Cheapest.Iterations is null && IsLargeLp;
}
