using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Learns from iteration counts how the whole model is best solved: a warm start within its allowance, and then the
/// cheaper of cold simplex and barrier. Costs are in warm simplex iterations.
/// </summary>
/// <param name="rows">The model's.</param>
/// <param name="suitsBarrier">The first cold solve is by the barrier.</param>
/// <param name="coldIterations">A guess at a cold solve's, with which a warm start is tried from the first.</param>
internal sealed class LearntAlgorithm(int rows, bool suitsBarrier, long? coldIterations = null) : IAlgorithmChoice
{
    // Fitted to HiGHS on energy and Netlib models. A barrier iteration costs about one cold iteration per 30 rows.
    private const double PresolveCost = 600;
    private const double RowsPerBarrierIteration = 30;
    private const double UsualBarrierIterations = 45;

    // A warm start behaves quite differently after a small turn of the weights, so those have their own allowance.
    private const double CosineOfSmallTurn = 0.9;

    private readonly StartAllowance afterSmallTurn = new();
    private readonly StartAllowance afterLargeTurn = new();
    private ImmutableArray<double> previousWeights = [];
    private bool isSmallTurn;
    private double? simplexCost;
    private double? barrierCost;

    private StartAllowance Warm => isSmallTurn ? afterSmallTurn : afterLargeTurn;

    private double ColdCost =>
        simplexCost is null && barrierCost is null
            ? CostOf(coldIterations ?? 0, 0)
            : Math.Min(simplexCost ?? double.PositiveInfinity, barrierCost ?? double.PositiveInfinity);

    // A cold iteration works on the presolved model and stays sparse, so the larger the model, the less it costs beside
    // a warm one.
    private double ColdIterationCost => 0.5 * Math.Min(1, Math.Pow(10_000.0 / rows, 0.7));

    public IEnumerable<SolveRequest> Attempts(ImmutableArray<double> weights, bool hasBasis)
    {
        isSmallTurn =
            !previousWeights.IsEmpty
            && TensorPrimitives.CosineSimilarity(previousWeights.AsSpan(), weights.AsSpan()) is not < CosineOfSmallTurn;
        previousWeights = weights;
        if (Warm.NextAttempt() is { } coldSolves && hasBasis && (simplexCost is not null || coldIterations is not null))
            yield return new() { Algorithm = Warm.Algorithm, IterationLimit = (long)(coldSolves * ColdCost) };

        var prefersBarrier = simplexCost is { } simplex
            ? (barrierCost ?? CostOf(0, UsualBarrierIterations)) < simplex
            : suitsBarrier;
        yield return new()
        {
            FromScratch = true,
            Algorithm = prefersBarrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic,
        };
    }

    public void Record(SolveRequest attempt, SolveResult result)
    {
        var finished = result.Status == SolveStatus.Optimal;
        var cost = CostOf(result.Iterations, result.BarrierIterations);
        if (attempt.IterationLimit is { } limit)
            Warm.Record(finished ? 1 - result.Iterations / ColdCost : -limit / ColdCost, finished);
        else if (attempt.Algorithm == LpAlgorithm.Barrier)
            barrierCost = MovingMean(barrierCost, cost);
        else
            simplexCost = MovingMean(simplexCost, cost);
    }

    private static double MovingMean(double? mean, double latest) =>
        mean is { } known ? known + (latest - known) / 4 : latest;

    private double CostOf(double simplexIterations, double barrierIterations) =>
        PresolveCost + ColdIterationCost * (simplexIterations + barrierIterations * rows / RowsPerBarrierIteration);
}
