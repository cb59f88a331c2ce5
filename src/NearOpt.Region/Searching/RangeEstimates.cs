namespace NearOpt.Region;

/// <summary>
/// Guesses the ranges with no search. An axis can fall to its bounds at best. Cuts bound its rise from outside, mostly
/// to within a factor of two. Without cuts, the design's own prices say what the room under the budget buys.
/// </summary>
internal sealed class RangeEstimates(SearchSetup setup, Decomposition parts, WorkerPool pool)
{
    // What is built also saves other costs, so more than the room can be spent on it: about this many rooms.
    private const double Spending = 2;

    private readonly (SparseMatrix Sums, ImmutableArray<double> Origin) restated = parts.Restate(
        setup.Shape.Axes.Terms
    );

    /// <summary>Null if an axis has no lower bound.</summary>
    public ImmutableArray<Interval>? Of(ImmutableArray<Axis> axes, Limits limits)
    {
        if (!setup.Declared.All(range => double.IsFinite(range.Min)))
            return null;
        int[] closed = [.. Enumerable.Range(0, axes.Length).Where(i => !axes[i].IsOpenAbove)];
        var upwards = closed.Select(i => new Query(Purpose.Range, Goal.Along(i, axes.Length, isMax: true)));
        var most = Arrays.Filled(axes.Length, double.PositiveInfinity);
        using var purchases = setup.Solver.Load(Purchases());
        foreach (var (i, guess) in closed.Zip(pool.Predict(upwards)))
            most[i] = guess.IsEmpty ? MostBought(i, purchases, limits) : guess[i];
        return
        [
            .. setup.Declared.Select(
                (range, i) => new Interval(range.Min, Math.Max(setup.Anchor.Point[i], Math.Min(range.Max, most[i])))
            ),
        ];
    }

    // The designs that give up nothing which is paid for.
    private LinearModel Purchases()
    {
        var own = parts.DesignModel;
        var anchor = parts.DesignOf(setup.Anchor.Values);
        var room = parts.CostOf(setup.Shape.Budget) - parts.CostOf(setup.Cheapest.Value);
        double[] prices = [.. own.Costs.Select(cost => Math.Max(0, cost))];
        var draft = new ModelDraft(
            own.With(lower: [.. own.Lower.Select((bound, k) => prices[k] > 0 ? anchor[k] : bound)])
        );
        draft.AddDense(prices);
        draft.EndRow(
            double.NegativeInfinity,
            prices.Zip(anchor, (price, size) => price * size).Sum() + Spending * room
        );
        return draft.Build();
    }

    // An axis that only the dispatch holds back is taken to double.
    private double MostBought(int axis, ISolverSession purchases, Limits limits)
    {
        var (sums, origin) = restated;
        var costs = new double[parts.DesignModel.VariableCount];
        for (var k = sums.Starts[axis]; k < sums.Starts[axis + 1]; k++)
            costs[sums.Columns[k]] = -sums.Values[k];
        purchases.SetCosts(costs);
        var result = purchases.Solve(new(), limits);
        return result.Status == SolveStatus.Optimal
            ? origin[axis] + sums.Dot(axis, result.Values.AsSpan())
            : 2 * setup.Anchor.Point[axis];
    }
}
