using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>One solve of a session that holds a goal, and the verified answer that comes of it.</summary>
/// <param name="setup">The region.</param>
/// <param name="goal">Imposed on the session, times its normaliser and less any constant.</param>
/// <param name="model">What the session holds: the region's variables, then any of the goal's own.</param>
internal sealed class GoalSolve(SearchSetup setup, Goal goal, LinearModel model)
{
    private readonly RegionShape shape = setup.Shape;
    private readonly double factor = goal.Normaliser(setup.Shape.Axes);

    public (Answer Answer, SolveResult Result) Run(
        ISolverSession session,
        SolveRequest request,
        Answer? start,
        CancellationToken cancellation
    )
    {
        request = request with { NodeLimit = goal.NodeLimit };
        if (start is not null)
            request = StartingFrom(start, request);

        var count = shape.Model.VariableCount;
        var checker = new PointChecker(model, values => shape.FaultOf(values.AsSpan(0, count)), setup.Solver);
        var result = checker.Solve(session, request, cancellation);
        var values = checker.Accept(result, request, out var problem, cancellation);
        if (values is null && !request.FromScratch && result is { Status: SolveStatus.Optimal, Basis: { } reached })
        {
            // Rounding errors pile up over many warm pivots. A basis that is handed back is factorised afresh, which
            // clears them.
            var again = session.Solve(request with { Basis = reached }, cancellation);
            result = again with { Iterations = result.Iterations + again.Iterations };
            values = checker.Accept(result, request, out problem, cancellation);
        }
        return (values is null ? Failure(result, problem) : Success(values, result), result);
    }

    // The start's gain over the optimum is a floor under the possible gain.
    private SolveRequest StartingFrom(Answer start, SolveRequest request)
    {
        var gain = goal.ValueAt(shape.OptimumPoint) - goal.ValueAt(start.Point);
        var allowed = factor * goal.Tolerance * gain;
        var values = goal.Extend(start, factor);
        return request with
        {
            Start = [.. values, .. model.Lower[values.Length..]],
            AbsoluteGap = allowed > 0 ? allowed : null,
        };
    }

    private Answer Success(double[] values, SolveResult result)
    {
        var answer = Answer.Solved(shape, [.. values.AsSpan(0, shape.Model.VariableCount)]);
        var value = goal.ValueAt(answer.Point);
        var isOptimal = result.Status == SolveStatus.Optimal;
        var constant = goal.IsLinear ? value - TensorPrimitives.Dot(model.Costs.AsSpan(), values) / factor : 0;
        var bound = (constant + result.Bound / factor) ?? (isOptimal ? value : double.NegativeInfinity);
        var budgetDual = isOptimal && !result.RowDuals.IsEmpty ? result.RowDuals[shape.Constrained.RowCount] : 0;
        return answer with
        {
            Bound = Math.Min(value, bound),
            IsCutShort = !isOptimal,
            HasReachedLimit = result.Status == SolveStatus.LimitReached && !(model.HasIntegers && goal.NodeLimit > 0),
            BudgetWorth = -budgetDual * setup.Room / factor,
            Basis = goal.IsLinear ? result.Basis : null,
        };
    }

    private static Answer Failure(SolveResult result, string problem) =>
        result.Status switch
        {
            SolveStatus.LimitReached => Answer.OutOfTime,
            SolveStatus.Unbounded => new(SearchStatus.Unbounded) { Reason = "the solver found it unbounded" },
            _ => new(SearchStatus.Rejected) { Reason = problem },
        };
}
