namespace NearOpt.Region;

/// <summary>What all of a region's workers share. None of it changes.</summary>
/// <param name="Shape">The region.</param>
/// <param name="Solver">Loads a session for each worker.</param>
/// <param name="Anchor">The cheapest solution in the region: the optimum, unless that breaks a limit.</param>
/// <param name="Basis">The anchor's basis in <see cref="RegionShape.WithBudget"/>, if the solver gave one.</param>
internal sealed record SearchSetup(RegionShape Shape, ISolverBackend Solver, Answer Anchor, Basis? Basis)
{
    private readonly Lazy<CutPlan?> cuts = new(() => CutPlan.For(Shape, Anchor, Solver));

    /// <summary>Null where searches solve the whole model.</summary>
    public CutPlan? Cuts => cuts.Value;

    /// <summary>The simplex iterations that the optimum took, if known.</summary>
    public long? OptimumIterations { get; init; }

    /// <exception cref="InputException">The limits leave no solution within the budget.</exception>
    public static SearchSetup Create(
        RegionShape shape,
        Optimum optimum,
        ISolverBackend solver,
        CancellationToken cancellation
    )
    {
        if (shape.FaultOf(optimum.Values.AsSpan()) is not null)
            optimum = CheapestWithinLimits(shape, solver, cancellation);
        var basis = optimum.Basis is { } known
            ? known with
            {
                Rows =
                [
                    .. known.Rows,
                    .. Enumerable.Repeat(BasisStatus.Basic, shape.Constrained.RowCount + 1 - known.Rows.Length),
                ],
            }
            : null;
        return new(shape, solver, Answer.Solved(shape, optimum.Values), basis)
        {
            OptimumIterations = optimum.Iterations,
        };
    }

    private static Optimum CheapestWithinLimits(
        RegionShape shape,
        ISolverBackend solver,
        CancellationToken cancellation
    )
    {
        Optimum cheapest;
        try
        {
            cheapest = OptimumFinder.Find(shape.Constrained, solver, shape.Settings, cancellation);
        }
        catch (NoOptimumException error)
        {
            throw new InputException(
                "No solution of the model meets the \"limits\", at any cost. Widen them, or fix fewer variables.",
                error
            );
        }
        return shape.FaultOf(cheapest.Values.AsSpan()) is null
            ? cheapest
            : throw new InputException(
                FormattableString.Invariant(
                    $"No solution within the budget {shape.Budget:G10} meets the \"limits\": the best that does has the objective {shape.Objective.ValueOf(cheapest.Values.AsSpan()):G10}. Widen the limits or the gap."
                )
            );
    }
}
