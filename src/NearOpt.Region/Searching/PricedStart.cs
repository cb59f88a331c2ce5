using System.Diagnostics;
using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Reaches a search's optimal basis without carrying the budget row all the way. That row touches most variables, so it
/// blocks presolve and makes every pivot dense. Its price, the row's dual value, changes little from search to search,
/// so the model is solved with the cost in the objective at that price, and a few pivots then bring the cost to the
/// budget.
/// </summary>
internal sealed class PricedStart(RegionShape shape)
{
    private const int Memory = 8;

    // The mean logarithm of the price for costs of unit length.
    private double logPrice;
    private int seen;

    public void Observe(ReadOnlySpan<double> costs, SolveResult result)
    {
        if (result is { Status: SolveStatus.Optimal, RowDuals: [.., < 0 and var dual] })
            logPrice += (Math.Log(-dual / TensorPrimitives.Norm(costs)) - logPrice) / Math.Min(Memory, ++seen);
    }

    /// <summary>
    /// Leaves the session at a solution that spends the whole budget, if the result is optimal. Its iterations are
    /// those after the priced solve. The session's costs are changed, and its budget row is as before.
    /// </summary>
    public SolveResult Run(
        ISolverSession session,
        ReadOnlySpan<double> costs,
        WholeSolve attempt,
        CancellationToken cancellation
    )
    {
        if (seen == 0)
            return new(SolveStatus.LimitReached);
        var (request, row, budget, began) = (
            attempt.Request,
            shape.WithBudget.RowCount - 1,
            shape.WithBudget.RowUpper[^1],
            Stopwatch.GetTimestamp()
        );
        var priced = new double[costs.Length];
        TensorPrimitives.MultiplyAdd(
            shape.Objective.SolverCosts.AsSpan(),
            Math.Exp(logPrice) * TensorPrimitives.Norm(costs),
            costs,
            priced
        );
        session.SetCosts(priced);
        session.SetRowBounds([row], [double.NegativeInfinity], [double.PositiveInfinity]);
        var result = session.Solve(
            new()
            {
                FromScratch = true,
                Algorithm = LpAlgorithm.DualSimplex,
                IterationLimit = attempt.PricedIterations,
                TimeLimit = request.TimeLimit,
            },
            cancellation
        );
        var timeLeft = request.TimeLimit - Stopwatch.GetElapsedTime(began);
        if (result.Status == SolveStatus.Optimal && timeLeft is not { Ticks: <= 0 })
        {
            session.SetRowBounds([row], [budget], [budget]);
            result = session.Solve(
                request with
                {
                    Algorithm = LpAlgorithm.DualSimplex,
                    Basis = result.Basis,
                    TimeLimit = timeLeft,
                },
                cancellation
            );
        }
        else
        {
            result = new(SolveStatus.LimitReached);
        }
        session.SetRowBounds([row], [double.NegativeInfinity], [budget]);
        return result;
    }
}
