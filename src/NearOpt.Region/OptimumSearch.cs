namespace NearOpt.Infrastructure;

/// <summary>Solves a model for its own objective, by the quickest means that suits it.</summary>
public static class OptimumSearch
{
    /// <summary>A verified optimum, or the best solution that the time limit allows.</summary>
    /// <exception cref="NoOptimumException">The model is infeasible or unbounded.</exception>
    /// <exception cref="PluginException">The solver gave no point that verifies.</exception>
    public static Optimum Find(LinearModel model, AxisSet axes, RegionSettings settings, RegionContext context)
    {
        using var searcher = new EnginePolicy(model, axes, settings, context, region: null).CreateSearcher();
        var answer = searcher.Ask(Query.ForOptimum, context.Limits.Within(settings.TimeLimit));
        context.Cuts.Merge(searcher.TakeNewCuts());
        if (!answer.HasSolution)
            throw Refusal(answer.Termination);
        return new(answer.Values, new Objective(model).ValueOf(answer.Values.AsSpan()))
        {
            Bound = answer.Termination.Bound,
            Basis = answer.Basis,
            Iterations = answer.Iterations,
        };
    }

    /// <summary>The cheapest solution under a region's limits, whatever its budget; null if there is none.</summary>
    public static Optimum? AtAnyCost(RegionShape shape, RegionContext context)
    {
        try
        {
            return Find(shape.ConstrainedAsWritten, shape.Axes, shape.Settings, context);
        }
        catch (NoOptimumException)
        {
            return null;
        }
    }

    /// <summary>The cheapest solution in a region:  the optimum, unless that breaks a limit.</summary>
    /// <exception cref="InputException">The limits leave no solution within the budget.</exception>
    internal static Optimum Within(RegionShape shape, Optimum optimum, RegionContext context)
    {
        if (shape.FaultOf(optimum.Values.AsSpan()) is null)
            return optimum;
        var cheapest = AtAnyCost(shape, context)
            ?? throw new InputException(
                "No solution of the model meets the \"limits\", at any cost. Widen them, or fix fewer variables."
            );

        if (shape.FaultOf(cheapest.Values.AsSpan()) is null)
            return cheapest;
        throw new InputException(
            Invariant.Text(
                $"No solution within the budget {shape.Budget:G10} meets the \"limits\": the best that does has "
                    + $"the objective {cheapest.Value:G10}. Widen the limits or the gap."
            )
        );
    }

    private static Exception Refusal(Termination ending) =>
        ending.Reason switch
        {
            SolveStatus.Infeasible => new NoOptimumException(
                $"The model is infeasible: {ending.Detail}. Check it in the tool that wrote it."
            ),
            SolveStatus.Unbounded => new NoOptimumException(
                "The model is unbounded: its objective improves without end. "
                    + "Check its bounds, and that \"sense\" is right."
            ),
            SolveStatus.InfeasibleOrUnbounded => new NoOptimumException(
                "The model is infeasible or unbounded. Check it in the tool that wrote it."
            ),
            SolveStatus.LimitReached => HostSide.PluginFault(
                "The solver reached its limit before it had any solution of the model. "
                    + "Raise solver:timeLimit, or set \"relax\": true on a MILP."
            ),
            _ => HostSide.PluginFault(
                $"The solver gave no verified optimum in two attempts: {ending.Detail}. "
                    + "Try another solver, or rescale the model."
            ),
        };
}
