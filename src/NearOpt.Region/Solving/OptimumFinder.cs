namespace NearOpt.Region;

/// <summary>Has the solver find a model's optimum, and once more with care if its answer does not verify.</summary>
internal sealed class OptimumFinder : IDisposable
{
    private readonly LinearModel model;
    private readonly ISolverBackend solver;
    private readonly CancellationToken cancellation;
    private readonly Objective objective;
    private readonly PointChecker checker;
    private readonly ISolverSession session;
    private Optimum? incumbent;
    private string problem = "";

    private OptimumFinder(LinearModel model, ISolverBackend solver, CancellationToken cancellation)
    {
        this.model = model;
        this.solver = solver;
        this.cancellation = cancellation;
        objective = new(model);
        var form = model.With(costs: objective.SolverCosts);
        checker = new(form, values => Verifier.FaultOf(model, values), solver);
        session = solver.Load(form);
    }

    /// <exception cref="NoOptimumException">The model is infeasible or unbounded.</exception>
    /// <exception cref="PluginException">The solver gave no point that verifies.</exception>
    public static Optimum Find(
        LinearModel model,
        ISolverBackend solver,
        RegionSettings settings,
        CancellationToken cancellation
    )
    {
        RefuseCrossedBounds(model);
        var usual = new SolveRequest
        {
            TimeLimit = settings.TimeLimit,
            Algorithm = settings.Resolve == ResolveMode.Barrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic,
        };
        var careful = new SolveRequest
        {
            TimeLimit = settings.TimeLimit,
            FromScratch = true,
            Careful = true,
        };

        using var finder = new OptimumFinder(model, solver, cancellation);
        return finder.Attempt(usual)
            ?? finder.Attempt(careful)
            ?? finder.incumbent
            ?? throw HostSide.PluginFault(
                $"The solver gave no verified optimum in two attempts: {finder.problem}. "
                    + "Try another solver, or rescale the model."
            );
    }

    public void Dispose() => session.Dispose();

    // Null if another attempt may do better.
    private Optimum? Attempt(SolveRequest request)
    {
        var result = session.Solve(request, cancellation);
        var hasNoOptimum =
            result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded or SolveStatus.InfeasibleOrUnbounded;
        if (hasNoOptimum && incumbent is null)
            throw new NoOptimumException(Explain(Decide(result.Status, request)));

        var values = checker.Accept(result, request, out problem, cancellation);
        if (values is not null && (result.Status == SolveStatus.Optimal || IsNoWorse(values)))
            incumbent = ToOptimum(values, result);
        return result.Status switch
        {
            SolveStatus.Optimal => incumbent,
            SolveStatus.LimitReached => incumbent
                ?? throw HostSide.PluginFault(
                    "The solver reached its limit before it had any solution of the model. "
                        + "Raise solver:timeLimit, or set \"relax\": true on a MILP."
                ),
            _ => null,
        };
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
            Iterations = isCounted ? result.Iterations : null,
        };
    }

    // Without an objective the model cannot be unbounded, so a second solve tells the two apart.
    private SolveStatus Decide(SolveStatus status, SolveRequest request)
    {
        if (status != SolveStatus.InfeasibleOrUnbounded)
            return status;
        session.SetCosts(new double[model.VariableCount]);
        return session.Solve(request with { FromScratch = true }, cancellation).Status switch
        {
            SolveStatus.Optimal => SolveStatus.Unbounded,
            SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded => SolveStatus.Infeasible,
            _ => status,
        };
    }

    private static string Explain(SolveStatus status) =>
        status switch
        {
            SolveStatus.Infeasible => "The model is infeasible: no solution meets all its rows and bounds. "
                + "Check it in the tool that wrote it.",
            SolveStatus.Unbounded => "The model is unbounded: its objective improves without end. "
                + "Check its bounds, and that \"sense\" is right.",
            _ => "The model is infeasible or unbounded. Check it in the tool that wrote it.",
        };

    private static void RefuseCrossedBounds(LinearModel model)
    {
        for (var j = 0; j < model.VariableCount; j++)
        {
            if (Verifier.IsWithin(double.NegativeInfinity, model.Lower[j], model.Upper[j], 1))
                continue;
            throw new NoOptimumException(
                Invariant.Text(
                    $"The model is infeasible: '{model.VariableNames[j]}' has the lower bound {model.Lower[j]} "
                        + $"and the upper bound {model.Upper[j]}."
                )
            );
        }
    }
}
