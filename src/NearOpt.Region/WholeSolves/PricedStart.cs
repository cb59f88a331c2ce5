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
    // The price is a moving mean over about this many searches.
    private const int Memory = 8;

    // The mean logarithm of the price for costs of unit length.
    private double logPrice;
    private int seen;

    public void Observe(ReadOnlySpan<double> costs, SolveResult result)
    {
        if (result is not { Status: SolveStatus.Optimal, RowDuals: [.., < 0 and var dual] })
            return;
        seen++;
        logPrice += (Math.Log(-dual / TensorPrimitives.Norm(costs)) - logPrice) / Math.Min(Memory, seen);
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
        var result = new SolveResult(SolveStatus.LimitReached);
        if (seen == 0)
            return result;

        var deadline = new Deadline(attempt.Request.TimeLimit);
        var budget = shape.WithBudget.RowUpper[^1];
        var dual = new SolveRequest { Algorithm = LpAlgorithm.DualSimplex, TimeLimit = attempt.Request.TimeLimit };
        session.SetCosts(Priced(costs));
        BoundCost(double.NegativeInfinity, double.PositiveInfinity);
        var free = session.Solve(
            dual with
            {
                FromScratch = true,
                IterationLimit = attempt.PricedIterations,
            },
            cancellation
        );
        if (free.Status == SolveStatus.Optimal && !deadline.HasPassed)
        {
            BoundCost(budget, budget);
            var onward = dual with
            {
                Basis = free.Basis,
                IterationLimit = attempt.Request.IterationLimit,
                TimeLimit = deadline.Left,
            };
            result = session.Solve(onward, cancellation);
        }
        BoundCost(double.NegativeInfinity, budget);
        return result;

        void BoundCost(double lower, double upper) =>
            session.SetRowBounds([shape.WithBudget.RowCount - 1], [lower], [upper]);
    }

    private double[] Priced(ReadOnlySpan<double> costs)
    {
        var priced = new double[costs.Length];
        var price = Math.Exp(logPrice) * TensorPrimitives.Norm(costs);
        TensorPrimitives.MultiplyAdd(shape.Objective.SolverCosts.AsSpan(), price, costs, priced);
        return priced;
    }
}
