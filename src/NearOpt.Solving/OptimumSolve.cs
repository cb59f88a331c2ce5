namespace NearOpt.Infrastructure;

/// <summary>Solves a whole model for its own objective, whatever its class.</summary>
public static class OptimumSolve
{
    private const string NoSolution = "no solution meets all its rows and bounds";

    /// <summary>The best verified solution that the limits allow. Its bound is on the model's own objective.</summary>
    /// <param name="model">With a convex objective.</param>
    /// <param name="solver">Any.</param>
    /// <param name="first">The first solve.</param>
    /// <param name="limits">Bind all solves together.</param>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    public static VerifiedResult Run(LinearModel model, ISolverBackend solver, SolveRequest first, Limits limits)
    {
        if (CrossedBounds(model) is { } detail)
            return new(new(SolveStatus.Infeasible) { Detail = detail });
        using var finder = model.IsLinear ? new OptimumFinder(model, solver, limits) : null;
        var result = finder?.Find(first) ?? new BridgedOptimum(model, solver, limits).Find(first);
        var isInfeasible = result.Termination.Reason == SolveStatus.Infeasible;
        return isInfeasible ? new(new(SolveStatus.Infeasible) { Detail = NoSolution }) : result;
    }

    private static string? CrossedBounds(LinearModel model)
    {
        for (var j = 0; j < model.VariableCount; j++)
        {
            var (name, lower, upper) = (model.VariableNames[j], model.Lower[j], model.Upper[j]);
            if (!Verifier.IsWithin(double.NegativeInfinity, lower, upper, 1))
                return Invariant.Text($"'{name}' has the lower bound {lower} and the upper bound {upper}");
        }
        return null;
    }
}
