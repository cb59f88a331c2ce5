using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>One solve of a session that holds a query's goal, and the verified answer that comes of it.</summary>
/// <param name="setup">The region.</param>
/// <param name="query">Its goal is imposed on the session, times its normaliser and less any constant.</param>
/// <param name="model">What the session holds: the region's variables, then any of the goal's own.</param>
internal sealed class GoalSolve(SearchSetup setup, Query query, LinearModel model)
{
    private readonly RegionShape shape = setup.Shape;
    private readonly Goal goal = query.Goal;
    private readonly double factor = query.Goal.Normaliser(setup.Shape.Axes);

    public (Answer Answer, SolveResult Raw) Run(ISolverSession session, SolveRequest request, Limits limits)
    {
        request = request with { NodeLimit = query.NodeLimit };
        if (query.Start is { } start)
            request = StartingFrom(start, request);
        var count = shape.Model.VariableCount;
        var solve = new VerifiedSolve(model, values => shape.FaultOf(values.AsSpan(0, count)), setup.Solver);
        var result = solve.Run(session, request, limits);
        var answer = Answer.Of(shape, result);
        return (answer.HasSolution ? WithProofs(answer, result) : answer, result.Raw);
    }

    // The start's gain over the optimum is a floor under the possible gain.
    private SolveRequest StartingFrom(Answer start, SolveRequest request)
    {
        var gain = goal.ValueAt(shape.OptimumPoint) - goal.ValueAt(start.Point);
        var allowed = factor * query.Tolerance * gain;
        var values = goal.Extend(start, factor);
        return request with
        {
            Start = [.. values, .. model.Lower[values.Length..]],
            AbsoluteGap = allowed > 0 ? allowed : null,
        };
    }

    private Answer WithProofs(Answer answer, VerifiedResult result)
    {
        var (value, isOptimal) = (goal.ValueAt(answer.Point), result.Termination.IsOptimal);
        var constant = goal.IsLinear
            ? value - TensorPrimitives.Dot(model.Costs.AsSpan(), result.Values.AsSpan()) / factor
            : 0;
        var bound = (constant + result.Termination.Bound / factor) ?? (isOptimal ? value : null);
        var duals = result.Raw.RowDuals;
        var budgetDual = isOptimal && !duals.IsEmpty ? duals[shape.Constrained.RowCount] : 0;
        return answer.WithBound(bound > value ? value : bound) with
        {
            BudgetWorth = -budgetDual * setup.Room / factor,
            Basis = goal.IsLinear ? answer.Basis : null,
        };
    }
}
