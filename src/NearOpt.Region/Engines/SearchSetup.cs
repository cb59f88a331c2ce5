namespace NearOpt.Region;

/// <summary>What all of a region's workers share. None of it changes.</summary>
/// <param name="Shape">The region.</param>
/// <param name="Solver">Loads a session for each worker.</param>
/// <param name="Cheapest">The cheapest solution in the region: the optimum, unless that breaks a limit.</param>
internal sealed record SearchSetup(RegionShape Shape, ISolverBackend Solver, Optimum Cheapest)
{
    /// <summary><see cref="Cheapest"/>, with its basis in <see cref="RegionShape.WithBudget"/> if it has one.</summary>
    public Answer Anchor { get; } =
        Answer.Solved(Shape, Cheapest.Values) with
        {
            Basis = Cheapest.Basis?.ExtendedTo(Shape.Model.VariableCount, Shape.Constrained.RowCount + 1),
        };

    /// <summary>How much more than the anchor a solution may cost, in the solver's form of the objective.</summary>
    public double Room { get; } =
        Math.Max(0, Shape.SolverBudget - Shape.Objective.SolverValueOf(Cheapest.Values.AsSpan()));

    /// <summary>What counts as all of the room in a <see cref="Formulation"/>, even where there is none.</summary>
    public double SpendingUnit => Room > 0 ? Room : 1;

    /// <summary>The share of the room that a solution spends.</summary>
    public double SpentBy(ImmutableArray<double> values) =>
        (Shape.Objective.SolverValueOf(values.AsSpan()) - Shape.Objective.SolverValueOf(Cheapest.Values.AsSpan()))
        / SpendingUnit;

    /// <summary>How the model's own objective changes when all of the room is spent.</summary>
    public double ObjectivePerSpent => SpendingUnit / Shape.Objective.PaidToSolver(1);

    /// <summary>The <see cref="Effort"/> that a cold search can be expected to take.</summary>
    public long WholeSolveWork => Effort.OfWholeSolve(Shape.Constrained, Cheapest.Iterations);

    /// <inheritdoc cref="RegionShape.DeclaredRanges"/>
    public ImmutableArray<Interval> Declared { get; } = Shape.DeclaredRanges();

    /// <summary>How much of a goal's weighted sum would be gone with every axis at its least.</summary>
    public double Reducible(Goal goal) =>
        goal.Weights.Select((weight, i) => weight > 0 ? weight * (Anchor.Point[i] - Declared[i].Min) : 0).Sum();

    /// <summary>What the engines work on in place of <see cref="Shape"/>; null if the model is linear.</summary>
    public BridgedRegion? Bridged { get; init; }
}
