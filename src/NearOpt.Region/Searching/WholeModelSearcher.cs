using System.Diagnostics;
using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Answers a goal by solving the whole model with its budget row, which stays loaded between searches.
/// </summary>
internal sealed class WholeModelSearcher(SearchSetup setup) : IDisposable
{
    private readonly RegionShape shape = setup.Shape;
    private readonly PricedStart priced = new(setup.Shape);
    private ISolverSession? session;
    private Basis? basis = setup.Basis;
    private bool sessionHoldsBasis;

    public (Answer Answer, SolveResult Result) Search(
        Goal goal,
        WholeSolve attempt,
        Answer? start,
        CancellationToken cancellation
    )
    {
        var request = attempt.Request;
        if (!goal.IsLinear)
            return SearchAfresh(shape.WithBudget, goal, request, start, cancellation);

        var factor = goal.Normaliser(shape.Axes);
        var costs = shape.Axes.Spread(goal.Weights.AsSpan(), shape.Model.VariableCount);
        TensorPrimitives.Multiply(costs, factor, costs);
        session ??= setup.Solver.Load(shape.WithBudget);
        var iterations = 0L;
        if (attempt.IsPriced)
        {
            var began = Stopwatch.GetTimestamp();
            var prepared = priced.Run(session, costs, attempt, cancellation);
            (sessionHoldsBasis, iterations) = (prepared.Status == SolveStatus.Optimal, prepared.Iterations);
            request = request with { TimeLimit = request.TimeLimit - Stopwatch.GetElapsedTime(began) };
            if (!sessionHoldsBasis || request.TimeLimit <= TimeSpan.Zero)
                return (Answer.OutOfTime, new(SolveStatus.LimitReached));
        }
        session.SetCosts(costs);
        request = request with { Basis = request.FromScratch || sessionHoldsBasis ? null : basis };
        var outcome = Solve(
            session,
            shape.WithBudget.With(costs: costs.Freeze()),
            goal,
            factor,
            request,
            start,
            cancellation
        );
        (sessionHoldsBasis, basis) = (outcome.Result.Status == SolveStatus.Optimal, outcome.Result.Basis ?? basis);
        priced.Observe(costs, outcome.Result);
        return (outcome.Answer, outcome.Result with { Iterations = iterations + outcome.Result.Iterations });
    }

    /// <summary>
    /// The last resort: from scratch, with care, and with a hair of room where the solver's own noise may have left
    /// none.
    /// </summary>
    public Answer Retry(Goal goal, SolveRequest request, Answer? start, CancellationToken cancellation) =>
        SearchAfresh(
            shape.WithRoom(),
            goal,
            request with
            {
                FromScratch = true,
                Careful = true,
            },
            start,
            cancellation
        ).Answer;

    public void Dispose() => session?.Dispose();

    private (Answer Answer, SolveResult Result) SearchAfresh(
        LinearModel region,
        Goal goal,
        SolveRequest request,
        Answer? start,
        CancellationToken cancellation
    )
    {
        var (draft, factor) = (new ModelDraft(region), goal.Normaliser(shape.Axes));
        goal.Impose(draft, shape.Axes, factor);
        var model = draft.Build();
        if (!request.FromScratch && basis is not null)
            request = request with { Basis = Extend(basis, model) };
        using var own = setup.Solver.Load(model);

        // Tidying moves fixed variables back to their exact values.
        model = model.With(
            lower: [.. shape.Constrained.Lower, .. model.Lower[shape.Model.VariableCount..]],
            upper: [.. shape.Constrained.Upper, .. model.Upper[shape.Model.VariableCount..]]
        );
        return Solve(own, model, goal, factor, request, start, cancellation);
    }

    private static Basis Extend(Basis basis, LinearModel model) =>
        new(
            [.. basis.Variables, .. Enumerable.Repeat(BasisStatus.Free, model.VariableCount - basis.Variables.Length)],
            [.. basis.Rows, .. Enumerable.Repeat(BasisStatus.Basic, model.RowCount - basis.Rows.Length)]
        );

    private (Answer Answer, SolveResult Result) Solve(
        ISolverSession on,
        LinearModel model,
        Goal goal,
        double factor,
        SolveRequest request,
        Answer? start,
        CancellationToken cancellation
    )
    {
        request = request with { NodeLimit = goal.NodeLimit };
        if (start is not null)
        {
            // The start's gain over the optimum is a floor under the possible gain.
            var gain = goal.ValueAt(shape.OptimumPoint.AsSpan()) - goal.ValueAt(start.Point.AsSpan());
            request = request with
            {
                Start = goal.Extend(start.Values, start.Point, factor),
                AbsoluteGap = goal.Tolerance * gain > 0 ? factor * goal.Tolerance * gain : null,
            };
        }
        var result = on.Solve(request, cancellation);
        var count = shape.Model.VariableCount;
        var checker = new PointChecker(model, values => shape.FaultOf(values.AsSpan(0, count)), setup.Solver);
        var values = checker.Accept(result, request, out var problem, cancellation);
        if (values is null && !request.FromScratch && result is { Status: SolveStatus.Optimal, Basis: { } reached })
        {
            // Rounding errors pile up over many warm pivots. A basis that is handed back is factorised afresh, which
            // clears them.
            var again = on.Solve(request with { Basis = reached }, cancellation);
            result = again with { Iterations = result.Iterations + again.Iterations };
            values = checker.Accept(result, request, out problem, cancellation);
        }
        if (values is null)
        {
            return (
                result.Status switch
                {
                    SolveStatus.LimitReached => Answer.OutOfTime,
                    SolveStatus.Unbounded => new(SearchStatus.Unbounded) { Reason = "the solver found it unbounded" },
                    _ => new(SearchStatus.Rejected) { Reason = problem },
                },
                result
            );
        }
        var answer = Answer.Solved(shape, (values.Length == count ? values : values[..count]).Freeze());
        var (value, optimal) = (goal.ValueAt(answer.Point.AsSpan()), result.Status == SolveStatus.Optimal);
        var bound =
            result.Bound is { } proven ? Math.Min(value, proven / factor)
            : optimal ? value
            : double.NegativeInfinity;
        return (answer with { Bound = bound, IsCutShort = !optimal }, result);
    }
}
