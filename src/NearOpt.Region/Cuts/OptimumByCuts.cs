using System.Diagnostics;

namespace NearOpt.Region;

/// <summary>
/// Finds the optimum itself by cuts, which on a long time series is far quicker than solving the whole model once.
/// </summary>
internal static class OptimumByCuts
{
    private const int FewestRows = 10_000;
    private const double Perturbation = 1e-9,
        Accuracy = 1e-10;

    /// <summary>
    /// Null if the model does not suit cuts or they do not finish, for whatever reason: the solver then decides.
    /// </summary>
    public static Optimum? TryFind(
        LinearModel model,
        AxisSet axes,
        ISolverBackend solver,
        RegionSettings settings,
        CancellationToken cancellation
    )
    {
        var design = Decomposition.DesignOf(model, axes);
        if (
            settings.Resolve is not (ResolveMode.Auto or ResolveMode.Cuts)
            || model.RowCount < FewestRows
            || !CutPlan.IsPromising(model, design)
            || CutPlan.Obstacle(model, design, solver) is not null
        )
            return null;
        var objective = new Objective(model);
        var parts = new Decomposition(model.With(costs: objective.SolverCosts), design);

        // The dispatch is much easier than the model only if most rows leave it.
        if (2 * parts.BoundRows.Count(bound => bound.Variable < parts.Operating.Length) < model.RowCount)
            return null;
        var surface = new CostSurface(parts, solver, Perturbation);
        if (
            Descend(surface, solver, Effort.OfWholeSolve(model, null) / 4, settings.TimeLimit, cancellation)
            is not { } best
        )
            return null;
        var values = Verifier.Tidy(model, surface.LatestSolution());
        var perturbed =
            Perturbation * parts.Operating.Select((j, k) => Math.Abs(values[j]) * parts.Scaled.PerUnit[k]).Sum();
        return
            Verifier.FaultOf(model, values) is null
            && perturbed <= 1e-7 * Math.Abs(best.Cost)
            && objective.ValueOf(values) is var value
            ? new(values.Freeze(), value) { Bound = value }
            : null;
    }

    // The best design, evaluated last.
    private static Evaluation? Descend(
        CostSurface surface,
        ISolverBackend solver,
        long workLimit,
        TimeSpan? timeLimit,
        CancellationToken cancellation
    )
    {
        var (parts, began) = (surface.Parts, Stopwatch.GetTimestamp());
        var draft = new ModelDraft(parts.DesignRows);
        draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost: 1);
        parts.AddCostFloor(draft);

        // A generous design is likely to be feasible. It may break the design's own rows, and then gives only its
        // plane.
        var scale = parts
            .ScaledLower.Concat(parts.ScaledUpper)
            .Select((bound, j) => Math.Abs(bound) * parts.Scaled.Units[j % parts.Scaled.Size])
            .Where(size => size is > 0 and < double.PositiveInfinity)
            .Order()
            .ToList();
        var typical = scale.Count > 0 ? scale[scale.Count / 2] : 1;
        double[] inside =
        [
            .. parts.DesignLower.Zip(parts.DesignUpper, (lower, upper) =>
                double.IsFinite(upper - lower) ? (lower + upper) / 2 : Math.Clamp(2 * typical, lower, upper)
            ),
        ];
        using var outer = new OuterLp(surface, draft.Build(), inside, solver);
        Evaluation? best = null;
        for (
            var (next, step) = (inside, 0);
            step < 500 + 100 * inside.Length && !(Stopwatch.GetElapsedTime(began) > timeLimit);
            step++
        )
        {
            if (surface.Evaluate(next, workLimit, cancellation) is not { } evaluation)
                return null;
            if (
                evaluation.Cost < (best?.Cost ?? double.PositiveInfinity)
                && Verifier.FaultOf(parts.DesignRows, next) is null
            )
                best = evaluation;
            if (step == 0)
                outer.Include(evaluation);
            if (!outer.Solve(cancellation))
                return null;
            var gap = best is null
                ? double.PositiveInfinity
                : (best.Cost - outer.Cost) / Math.Max(1, Math.Abs(best.Cost));
            if (gap <= Accuracy && !outer.IsBoxedIn)
                return surface.Evaluate([.. best!.Design], long.MaxValue, cancellation) is { IsFeasible: true } last
                    ? last
                    : null;
            if (gap <= Accuracy && !(outer.Widen() && outer.Solve(cancellation)))
                return null;
            next = InnerMix.Between(best?.Design ?? outer.Design, outer.Design, gap < 1e-7 ? 1 : 0.4);
        }
        return null;
    }
}
