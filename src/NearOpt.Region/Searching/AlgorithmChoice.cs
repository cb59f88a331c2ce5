using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Chooses how to solve the whole model for the next search, from counted iterations. A warm start is a bet: it often
/// saves most of a cold solve, and on other models costs several. So it runs on credit, earned by what it has saved,
/// and is cut off when that is spent. So does a <see cref="PricedStart"/>. Costs are in warm simplex iterations.
/// </summary>
internal sealed class AlgorithmChoice(SearchSetup setup)
{
    // Fitted to HiGHS on energy and Netlib models. An interior-point iteration costs about one cold iteration per 30
    // rows.
    private const double Presolve = 600,
        RowsPerBarrierIteration = 30,
        UsualBarrierIterations = 45;

    // In cold solves.
    private const double FirstCredit = 2.25,
        CreditPerSearch = 0.015,
        MostCredit = 5,
        LargestBet = 2,
        PricedSolve = 0.4;

    private const int FewestRowsForPricing = 15_000;

    private readonly int rows = setup.Shape.Constrained.RowCount;

    // A warm start behaves quite differently after a small change of the weights, so those searches have their own
    // account.
    private readonly Account near = new(),
        far = new(),
        priced = new();
    private Account? account;
    private ImmutableArray<double> previous = [];
    private double? simplexCost,
        barrierCost;

    /// <summary>The attempts to make in turn. All but the last have an iteration limit.</summary>
    public IEnumerable<WholeSolve> Attempts(Goal goal)
    {
        if (Prescribed() is { } only)
        {
            yield return new(only);
            yield break;
        }
        account =
            !previous.IsEmpty
            && TensorPrimitives.CosineSimilarity(previous.AsSpan(), goal.Weights.AsSpan()) is not < 0.9
                ? near
                : far;
        previous = goal.Weights;
        if (account.Earn() && simplexCost is not null)
            yield return new(
                new()
                {
                    Algorithm = account.Algorithm,
                    IterationLimit = (long)(Math.Min(LargestBet, account.Credit) * ColdCost),
                }
            );

        var prefersBarrier = (barrierCost ?? Cost(0, UsualBarrierIterations)) < simplexCost;
        if (!prefersBarrier && goal.IsLinear && SuitsPricing && priced.Earn())
            yield return new(
                new()
                {
                    Algorithm = LpAlgorithm.PrimalSimplex,
                    IterationLimit = (long)(Math.Min(LargestBet, priced.Credit) * ColdCost),
                },
                MostPricedIterations
            );
        yield return new(
            new() { FromScratch = true, Algorithm = prefersBarrier ? LpAlgorithm.Barrier : LpAlgorithm.Automatic }
        );
    }

    public void Record(WholeSolve attempt, SolveResult result)
    {
        if (account is null)
            return;
        if (attempt.Request.IterationLimit is { } limit)
        {
            var (won, payer) = (result.Status == SolveStatus.Optimal, attempt.IsPriced ? priced : account);
            payer.Credit +=
                (won ? 1 - result.Iterations / ColdCost : -limit / ColdCost) - (attempt.IsPriced ? PricedSolve : 0);
            if (!won && payer.Credit < 1)
                payer.Algorithm =
                    payer.Algorithm == LpAlgorithm.PrimalSimplex ? LpAlgorithm.DualSimplex : LpAlgorithm.PrimalSimplex;
        }
        else if (attempt.Request.Algorithm == LpAlgorithm.Barrier)
        {
            barrierCost = Blend(barrierCost, Cost(result.Iterations, result.BarrierIterations));
        }
        else
        {
            simplexCost = Blend(simplexCost, Cost(result.Iterations, result.BarrierIterations));
        }
    }

    // Null where the choice is ours.
    private SolveRequest? Prescribed() =>
        setup.Shape.Model.HasIntegers
            ? new()
            : setup.Shape.Settings.Resolve switch
            {
                ResolveMode.Cold => new() { FromScratch = true, Algorithm = LpAlgorithm.DualSimplex },
                ResolveMode.Barrier => new() { FromScratch = true, Algorithm = LpAlgorithm.Barrier },
                ResolveMode.Dual => new() { Algorithm = LpAlgorithm.DualSimplex },
                ResolveMode.Primal => new() { Algorithm = LpAlgorithm.PrimalSimplex },
                _ => setup.Solver.Capabilities.HasFlag(SolverCapabilities.Iterations) ? null : new(),
            };

    // The budget row matters where it is the one dense thing: in a large model that takes far fewer iterations than it
    // has rows. A priced solve pays for presolve too, so it saves nothing where that is most of a cold one.
    private bool SuitsPricing =>
        rows >= FewestRowsForPricing
        && simplexCost < Cost(0.75 * rows, 0)
        && PricedSolve * simplexCost > Presolve
        && setup.Solver.Capabilities.HasFlag(SolverCapabilities.Duals);

    // At too low a price the model is unbounded, which a solver confirms slowly, without presolve.
    private long MostPricedIterations => (long)(1.25 * (ColdCost - Presolve) / ColdIteration);

    // A cold iteration works on the presolved model and stays sparse, so the larger the model, the less it costs beside
    // a warm one.
    private double ColdIteration => 0.5 * Math.Min(1, Math.Pow(10_000.0 / rows, 0.7));

    private double ColdCost => Math.Min(simplexCost ?? double.PositiveInfinity, barrierCost ?? double.PositiveInfinity);

    private double Cost(double simplexIterations, double barrierIterations) =>
        Presolve + ColdIteration * (simplexIterations + barrierIterations * rows / RowsPerBarrierIteration);

    private static double Blend(double? mean, double latest) =>
        mean is { } known ? known + (latest - known) / 4 : latest;

    private sealed class Account
    {
        public double Credit { get; set; } = FirstCredit;

        public LpAlgorithm Algorithm { get; set; } = LpAlgorithm.PrimalSimplex;

        /// <summary>Adds one search's credit, and says whether there is enough for a bet.</summary>
        public bool Earn() => (Credit = Math.Min(MostCredit, Credit + CreditPerSearch)) >= 1;
    }
}
