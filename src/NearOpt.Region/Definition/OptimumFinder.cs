namespace NearOpt.Region;

/// <summary>Solves a model for its own objective.</summary>
internal static class OptimumFinder
{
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
        var objective = new Objective(model);
        var form = model.With(costs: objective.SolverCosts);
        using var session = solver.Load(form);
        var request = new SolveRequest
        {
            TimeLimit = settings.TimeLimit,
            Algorithm = settings.Resolve == ResolveMode.Barrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic,
        };
        Optimum? held = null;
        var problem = "";
        foreach (
            var attempt in (ReadOnlySpan<SolveRequest>)
                [request, request with { FromScratch = true, Careful = true, Algorithm = LpAlgorithm.Automatic }]
        )
        {
            var result = session.Solve(attempt, cancellation);
            if (
                held is null
                && result.Status is SolveStatus.Infeasible or SolveStatus.Unbounded or SolveStatus.InfeasibleOrUnbounded
            )
                throw Explain(result.Status, session, model.VariableCount, attempt, cancellation);

            var checker = new PointChecker(form, values => Verifier.FaultOf(model, values), solver);
            var values = checker.Accept(result, attempt, out problem, cancellation);
            if (
                values is not null
                && (
                    held is null
                    || objective.SolverValueOf(values) <= objective.SolverValueOf(held.Values.AsSpan())
                    || result.Status == SolveStatus.Optimal
                )
            )
            {
                var value = objective.ValueOf(values);
                var bound =
                    result.Bound is { } proven ? objective.FromSolver(proven)
                    : result.Status == SolveStatus.Optimal ? value
                    : (double?)null;
                held = new(values.Freeze(), value)
                {
                    Bound = bound,
                    Basis = result.Basis,
                    Iterations =
                        solver.Capabilities.HasFlag(SolverCapabilities.Iterations) && result.BarrierIterations == 0
                            ? result.Iterations
                            : null,
                };
            }
            if (result.Status == SolveStatus.LimitReached)
                return held
                    ?? throw HostSide.PluginFault(
                        "The solver reached its limit before it had any solution of the model. Raise solver:timeLimit, or set \"relax\": true on a MILP."
                    );
            if (held is not null && result.Status == SolveStatus.Optimal)
                return held;
        }
        return held
            ?? throw HostSide.PluginFault(
                $"The solver gave no verified optimum in two attempts: {problem}. Try another solver, or rescale the model."
            );
    }

    private static void RefuseCrossedBounds(LinearModel model)
    {
        for (var j = 0; j < model.VariableCount; j++)
        {
            if (!Verifier.IsWithin(double.NegativeInfinity, model.Lower[j], model.Upper[j], 1))
                throw new NoOptimumException(
                    FormattableString.Invariant(
                        $"The model is infeasible: '{model.VariableNames[j]}' has the lower bound {model.Lower[j]} and the upper bound {model.Upper[j]}."
                    )
                );
        }
    }

    private static NoOptimumException Explain(
        SolveStatus status,
        ISolverSession session,
        int variables,
        SolveRequest request,
        CancellationToken cancellation
    )
    {
        if (status == SolveStatus.InfeasibleOrUnbounded)
        {
            // Without an objective the model cannot be unbounded.
            session.SetCosts(new double[variables]);
            status = session.Solve(request with { FromScratch = true }, cancellation).Status switch
            {
                SolveStatus.Optimal => SolveStatus.Unbounded,
                SolveStatus.Infeasible or SolveStatus.InfeasibleOrUnbounded => SolveStatus.Infeasible,
                _ => status,
            };
        }
        return new(
            status switch
            {
                SolveStatus.Infeasible =>
                    "The model is infeasible: no solution meets all its rows and bounds. Check it in the tool that wrote it.",
                SolveStatus.Unbounded =>
                    "The model is unbounded: its objective improves without end. Check its bounds, and that \"sense\" is right.",
                _ => "The model is infeasible or unbounded. Check it in the tool that wrote it.",
            }
        );
    }
}
