namespace NearOpt.Region;

/// <summary>Has the solver find a model's optimum, and once more with care if its answer does not verify.</summary>
internal sealed class OptimumFinder : IDisposable
{
    // Each fit lowers the costs' unit at least sixteenfold, and one mostly suffices.
    private const int MostRefits = 3;

    private readonly LinearModel model;
    private readonly ISolverBackend solver;
    private readonly CancellationToken cancellation;

    private readonly ISolverSession session;
    private Objective objective;
    private Optimum? incumbent;
    private string problem = "";

    private OptimumFinder(LinearModel model, ISolverBackend solver, CancellationToken cancellation)
    {
        this.model = model;
        this.solver = solver;
        this.cancellation = cancellation;
        objective = new(model);
        session = BalancedSession.Load(solver, Form);
    }

    private LinearModel Form => model.With(costs: objective.SolverCosts);

    /// <exception cref="NoOptimumException">The model is infeasible or unbounded.</exception>
    /// <exception cref="PluginException">The solver gave no point that verifies.</exception>
    public static Optimum Find(
        LinearModel model,
        ISolverBackend solver,
        RegionSettings settings,
        CancellationToken cancellation
    )
    {
        NoOptimum.RefuseCrossedBounds(model);
        var usual = new SolveRequest
        {
            TimeLimit = settings.TimeLimit,
            Algorithm = settings.Resolve == ResolveMode.Barrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic,
        };
        if (settings.Resolve == ResolveMode.Auto && LargeLp.Is(model, solver))
            usual = usual with { IterationLimit = LargeLp.SimplexIterations(model) };
        var careful = new SolveRequest
        {
            TimeLimit = settings.TimeLimit,
            FromScratch = true,
            Careful = true,
        };

        using var finder = new OptimumFinder(model, solver, cancellation);
        return finder.FittedAttempt(usual)
            ?? finder.FittedAttempt(careful)
            ?? finder.incumbent
            ?? throw HostSide.PluginFault(
                $"The solver gave no verified optimum in two attempts: {finder.problem}. "
                    + "Try another solver, or rescale the model."
            );
    }

    public static PluginException OutOfTime() =>
        HostSide.PluginFault(
            "The solver reached its limit before it had any solution of the model. "
                + "Raise solver:timeLimit, or set \"relax\": true on a MILP."
        );

    public void Dispose() => session.Dispose();

    // Only a solution shows which costs count. If they were too small for the solver to see, it goes on from there.
    private Optimum? FittedAttempt(SolveRequest request)
    {
        var deadline = new Deadline(request.TimeLimit);
        var optimum = Attempt(request);
        for (var refits = 0; optimum is not null && refits < MostRefits; refits++)
        {
            var fitted = objective.FittedTo(optimum.Values.AsSpan());
            if (fitted.Unit >= objective.Unit)
                break;
            objective = fitted;
            session.SetCosts(fitted.SolverCosts.AsSpan());
            incumbent = optimum with { Bound = null };
            if (deadline.HasPassed)
                return incumbent;
            var start = model.HasIntegers ? optimum.Values : [];
            optimum = Attempt(
                new()
                {
                    TimeLimit = deadline.Left,
                    Careful = request.Careful,
                    Start = start,
                }
            );
        }
        return optimum;
    }

    // Null if another attempt may do better.
    private Optimum? Attempt(SolveRequest request)
    {
        var result = Solve(request);
        var hasNoOptimum =
            result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded or SolveStatus.InfeasibleOrUnbounded;
        if (hasNoOptimum && incumbent is null)
        {
            // A feasible model is unbounded only if the solver did not err, so a careful solve must agree.
            var verdict = Decide(result.Status, request);
            if (verdict == SolveStatus.Unbounded && result.Status != verdict && !request.Careful)
                return null;
            throw new NoOptimumException(NoOptimum.Explain(verdict));
        }

        var checker = new PointChecker(Form, values => Verifier.FaultOf(model, values), solver);
        var values = checker.Accept(result, request, out problem, cancellation);
        if (values is not null && (result.Status == SolveStatus.Optimal || IsNoWorse(values)))
            incumbent = ToOptimum(values, result);
        return result.Status switch
        {
            SolveStatus.Optimal => values is null ? null : incumbent,
            SolveStatus.LimitReached => incumbent ?? throw OutOfTime(),
            _ => null,
        };
    }

    // A severe big-M can also make a solver discard the optimum, which no check of its point would show.
    private SolveResult Solve(SolveRequest request)
    {
        var search = new LeakSearch(Form, solver, request, cancellation);
        var deadline = new Deadline(request.TimeLimit);
        var result = session.Solve(request, cancellation);
        if (result.Status == SolveStatus.LimitReached && request.IterationLimit is not null && !deadline.HasPassed)
            result = session.Solve(
                new()
                {
                    FromScratch = true,
                    Algorithm = LpAlgorithm.Barrier,
                    TimeLimit = deadline.Left,
                },
                cancellation
            );
        var isDoubtful = LeakSearch.IsNeeded(Form, result) || BigM.In(model).Exists(entry => entry.IsSevere);
        return isDoubtful ? search.Improve(result) : result;
    }

    private bool IsNoWorse(double[] values) =>
        incumbent is null || objective.SolverValueOf(values) <= objective.SolverValueOf(incumbent.Values.AsSpan());

    private Optimum ToOptimum(double[] values, SolveResult result)
    {
        var value = objective.ValueOf(values);
        double? ownBound = result.Status == SolveStatus.Optimal ? value : null;
        var isCounted = solver.Capabilities.HasFlag(SolverCapabilities.Iterations) && result.BarrierIterations == 0;
        return new(values.Freeze(), value)
        {
            Bound = result.Bound is { } proven ? objective.FromSolver(proven) : ownBound,
            Basis = result.Basis,
            Iterations = isCounted ? result.Iterations + (incumbent?.Iterations ?? 0) : null,
        };
    }

    // Without an objective the model cannot be unbounded, so a second solve tells the two apart.
    private SolveStatus Decide(SolveStatus status, SolveRequest request)
    {
        if (status != SolveStatus.InfeasibleOrUnbounded)
            return status;
        session.SetCosts(new double[model.VariableCount]);
        var withoutCosts = session.Solve(request with { FromScratch = true }, cancellation);
        session.SetCosts(objective.SolverCosts.AsSpan());
        return withoutCosts.Status switch
        {
            SolveStatus.Optimal => SolveStatus.Unbounded,
            SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded => SolveStatus.Infeasible,
            _ => status,
        };
    }
}
