using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Learns from iteration counts how the whole model is best solved: a warm start, then a <see cref="PricedStart"/>,
/// each within its allowance, and last the cheaper of cold simplex and barrier. Costs are in warm simplex iterations.
/// </summary>
internal sealed class LearntAlgorithm(SearchSetup setup) : IAlgorithmChoice
{
    // Fitted to HiGHS on energy and Netlib models. A barrier iteration costs about one cold iteration per 30 rows.
    private const double PresolveCost = 600;
    private const double RowsPerBarrierIteration = 30;
    private const double UsualBarrierIterations = 45;

    // A priced solve takes about this share of a cold one, and pays only in a large model.
    private const double PricedShare = 0.4;
    private const int FewestRowsForPricing = 15_000;

    // A warm start behaves quite differently after a small turn of the weights, so those have their own allowance.
    private const double CosineOfSmallTurn = 0.9;

    private readonly int rows = setup.Shape.Constrained.RowCount;
    private readonly StartAllowance afterSmallTurn = new();
    private readonly StartAllowance afterLargeTurn = new();
    private readonly StartAllowance priced = new();
    private ImmutableArray<double> previousWeights = [];
    private bool isSmallTurn;
    private double? simplexCost;
    private double? barrierCost;

    private StartAllowance Warm => isSmallTurn ? afterSmallTurn : afterLargeTurn;

    private double ColdCost => Math.Min(simplexCost ?? double.PositiveInfinity, barrierCost ?? double.PositiveInfinity);

    // A cold iteration works on the presolved model and stays sparse, so the larger the model, the less it costs beside
    // a warm one.
    private double ColdIterationCost => 0.5 * Math.Min(1, Math.Pow(10_000.0 / rows, 0.7));

    // The budget row matters where it is the one dense thing: in a large model that takes far fewer iterations than it
    // has rows. A priced solve pays for presolve too, so it saves nothing where that is most of a cold one.
    private bool SuitsPricing =>
        rows >= FewestRowsForPricing
        && simplexCost < CostOf(0.75 * rows, 0)
        && PricedShare * simplexCost > PresolveCost
        && setup.Solver.Capabilities.HasFlag(SolverCapabilities.Duals);

    // At too low a price the model is unbounded, which a solver confirms slowly, without presolve.
    private long MostPricedIterations => (long)(1.25 * (ColdCost - PresolveCost) / ColdIterationCost);

    public IEnumerable<WholeSolve> Attempts(Goal goal)
    {
        isSmallTurn = !previousWeights.IsEmpty && CosineToPrevious(goal) is not < CosineOfSmallTurn;
        previousWeights = goal.Weights;
        if (Warm.NextAttempt() is { } warmLength && simplexCost is not null)
            yield return new(Limited(Warm.Algorithm, warmLength));

        var prefersBarrier = simplexCost is { } simplex
            ? (barrierCost ?? CostOf(0, UsualBarrierIterations)) < simplex
            : setup.SuitsBarrier;
        if (!prefersBarrier && goal.IsLinear && SuitsPricing && priced.NextAttempt() is { } pricedLength)
            yield return new(Limited(LpAlgorithm.PrimalSimplex, pricedLength), MostPricedIterations);

        yield return new(
            new() { FromScratch = true, Algorithm = prefersBarrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic }
        );
    }

    public void Record(WholeSolve attempt, SolveResult result)
    {
        if (attempt.Request.IterationLimit is { } limit)
        {
            var finished = result.Status == SolveStatus.Optimal;
            var saved = finished ? 1 - result.Iterations / ColdCost : -limit / ColdCost;
            if (attempt.IsPriced)
                priced.Record(saved - PricedShare, finished);
            else
                Warm.Record(saved, finished);
            return;
        }
        var cost = CostOf(result.Iterations, result.BarrierIterations);
        if (attempt.Request.Algorithm == LpAlgorithm.Barrier)
            barrierCost = MovingMean(barrierCost, cost);
        else
            simplexCost = MovingMean(simplexCost, cost);
    }

    private double CosineToPrevious(Goal goal) =>
        TensorPrimitives.CosineSimilarity(previousWeights.AsSpan(), goal.Weights.AsSpan());

    private SolveRequest Limited(LpAlgorithm algorithm, double coldSolves) =>
        new() { Algorithm = algorithm, IterationLimit = (long)(coldSolves * ColdCost) };

    private double CostOf(double simplexIterations, double barrierIterations) =>
        PresolveCost + ColdIterationCost * (simplexIterations + barrierIterations * rows / RowsPerBarrierIteration);

    private static double MovingMean(double? mean, double latest) =>
        mean is { } known ? known + (latest - known) / 4 : latest;
}
