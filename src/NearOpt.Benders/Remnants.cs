namespace NearOpt.Benders;

/// <summary>
/// An incumbent is a mix of designs, so it holds a little of whatever any of them built. This removes those remnants,
/// and plans then have true zeros.
/// </summary>
internal sealed class Remnants(Decomposition parts, MasterProblem problem, Evaluator evaluator, ISolverBackend solver)
{
    // The design without them may be this many times the allowed gap from the bound.
    private const double Leeway = 1.25;

    /// <summary>The result with a clean design, if that is as good; otherwise as it was.</summary>
    /// <param name="result">Optimal.</param>
    /// <param name="vertex">The last master's design.</param>
    /// <param name="limits">Bind the one evaluation.</param>
    public BendersResult RemoveFrom(BendersResult result, double[] vertex, Limits limits)
    {
        var bound = result.Termination.Bound!.Value;
        var gap = problem.AllowedGap(bound, result.BudgetPrice);
        if (
            Cleaned(result.Design!, vertex, gap / (problem.CostWeight + result.BudgetPrice), limits) is not { } design
            || evaluator.Evaluate(design, problem.TooDear, limits).Evaluation is not { } evaluation
        )
            return result;
        var clean = new Incumbent(problem);
        clean.Consider((evaluation.Design, evaluation.Cost));
        var isAsGood = clean.Value - bound <= Leeway * gap;
        return isAsGood ? result with { Design = clean.Design, Cost = clean.Cost } : result;
    }

    // What the design's rows tie to a remnant falls with it, and the rest stays. Null if there is nothing to remove.
    private double[]? Cleaned(double[] design, double[] vertex, double mostSpent, Limits limits)
    {
        var own = parts.DesignModel;
        int[] remnants = [.. Enumerable.Range(0, design.Length).Where(IsRemnant)];
        if (remnants.Length == 0)
            return null;
        var draft = new ModelDraft(
            own.With(costs: [.. design.Select(size => -1 / Math.Max(1, Math.Abs(size)))], upper: [.. design])
        );
        foreach (var k in remnants)
            draft.Upper[k] = own.Lower[k];
        using var session = solver.Load(draft.Build());
        var result = session.Solve(new(), limits);
        return result.Status == SolveStatus.Optimal ? [.. result.Values] : null;

        bool IsRemnant(int k) =>
            vertex[k] <= own.Lower[k] + Tolerances.Solver
            && own.Costs[k] * (design[k] - own.Lower[k]) is > 0 and var spent
            && spent <= mostSpent;
    }
}
