namespace NearOpt.Region;

/// <summary>What all of a region's workers share. None of it changes.</summary>
/// <param name="Shape">The region.</param>
/// <param name="Solver">Loads a session for each worker.</param>
/// <param name="Anchor">The cheapest solution in the region: the optimum, unless that breaks a limit.</param>
/// <param name="Basis">The anchor's basis in <see cref="RegionShape.WithBudget"/>, if the solver gave one.</param>
/// <param name="WholeSolveWork">The <see cref="Effort"/> that a cold search can be expected to take.</param>
internal sealed record SearchSetup(
    RegionShape Shape,
    ISolverBackend Solver,
    Answer Anchor,
    Basis? Basis,
    long WholeSolveWork
)
{
    // A solver may give up somewhat before its limit.
    private const double NearlyAllTime = 0.8;

    /// <summary>The anchor came from the barrier or from cuts, in a model that is hard for the simplex.</summary>
    public bool SuitsBarrier { get; private init; }

    /// <summary>The simplex iterations that the anchor took from cold; null if none were counted.</summary>
    public long? ColdIterations { get; private init; }

    /// <summary>The anchor's cost, in the solver's form of the objective.</summary>
    public double AnchorCost { get; } = Shape.Objective.SolverValueOf(Anchor.Values.AsSpan());

    /// <summary>How much more than the anchor a solution may cost, in the solver's form of the objective.</summary>
    public double Room => Math.Max(0, Shape.SolverBudget - AnchorCost);

    /// <summary>What the engines work on in place of <see cref="Shape"/>; null if the model is linear.</summary>
    public BridgedRegion? Bridged { get; private init; }

    /// <exception cref="InputException">The limits leave no solution within the budget.</exception>
    public static SearchSetup Create(
        RegionShape shape,
        Optimum optimum,
        ISolverBackend solver,
        CancellationToken cancellation
    )
    {
        var isInside = shape.FaultOf(optimum.Values.AsSpan()) is null;
        var anchor = isInside ? optimum : CheapestWithinLimits(shape, solver, cancellation);
        var basis = anchor.Basis?.ExtendedTo(shape.Model.VariableCount, shape.Constrained.RowCount + 1);
        var work = Effort.OfWholeSolve(shape.Constrained, anchor.Iterations);
        return new(shape, solver, Answer.Solved(shape, anchor.Values), basis, work)
        {
            SuitsBarrier = anchor.Iterations is null && LargeLp.Is(shape.Model, solver),
            ColdIterations = anchor.Iterations,
            Bridged = shape.Model.IsLinear ? null : new(shape, anchor.Values, solver, cancellation),
        };
    }

    /// <summary>Whether more time could give a better answer.</summary>
    public bool IsOutOfTime(Answer answer)
    {
        if (!answer.IsCutShort || Shape.Settings.TimeLimit is not { } limit)
            return answer.Status == SearchStatus.TimeLimit;
        return answer.HasReachedLimit || answer.Seconds >= NearlyAllTime * limit.TotalSeconds;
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
            cheapest = shape.Model.IsLinear
                ? OptimumFinder.Find(shape.Constrained, solver, shape.Settings, cancellation)
                : new BridgedOptimum(shape.Constrained, solver, shape.Settings, cancellation).Find();
        }
        catch (NoOptimumException error)
        {
            throw new InputException(
                "No solution of the model meets the \"limits\", at any cost. Widen them, or fix fewer variables.",
                error
            );
        }
        if (shape.FaultOf(cheapest.Values.AsSpan()) is null)
            return cheapest;
        var objective = shape.Objective.ValueOf(cheapest.Values.AsSpan());
        throw new InputException(
            Invariant.Text(
                $"No solution within the budget {shape.Budget:G10} meets the \"limits\": the best that does has "
                    + $"the objective {objective:G10}. Widen the limits or the gap."
            )
        );
    }
}
