using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// A subproblem's bases at recent designs, within a memory bound. Distances are in money, because a store's many cheap
/// units would otherwise drown all other changes.
/// </summary>
/// <param name="costs">Those of the linking variables, by which designs are given.</param>
/// <param name="share">Its share of the memory for all subproblems.</param>
internal sealed class BasisStore(ImmutableArray<double> costs, double share)
{
    private const int MostBases = 3000;
    private const long MostBytes = 128 << 20;

    // Going back to a saved basis takes a factorisation, which pays only if it is clearly nearer than the latest, and
    // the step is not a small share of the design.
    private const double ClearlyNearer = 0.8;
    private const double SmallStep = 0.003;

    private readonly double[] prices = PricesOf(costs);
    private readonly Queue<(double[] Spending, SavedBasis Basis)> bases = [];

    public void Add(double[] design, SavedBasis basis)
    {
        bases.Enqueue((SpendingOn(design), basis));
        if (bases.Count > Math.Clamp(share * MostBytes / Math.Max(1, basis.Bytes), 2, MostBases))
            bases.Dequeue();
    }

    /// <summary>
    /// A better start for a design than the latest design's basis, if that is given; null if there is none.
    /// </summary>
    public SavedBasis? NearerThan(double[]? latest, double[] design)
    {
        if (design.Length == 0)
            return null;
        var spending = SpendingOn(design);
        var least = latest is null
            ? double.PositiveInfinity
            : ClearlyNearer * TensorPrimitives.Distance<double>(SpendingOn(latest), spending);
        if (least < SmallStep * TensorPrimitives.Norm<double>(spending))
            return null;
        SavedBasis? nearest = null;
        foreach (var (other, basis) in bases)
        {
            var distance = TensorPrimitives.Distance<double>(other, spending);
            if (distance < least)
                (nearest, least) = (basis, distance);
        }
        return nearest;
    }

    // A variable that costs nothing still moves the dispatch.
    private static double[] PricesOf(ImmutableArray<double> costs)
    {
        var least = costs.Where(cost => cost != 0).Select(Math.Abs).DefaultIfEmpty(1).Min();
        return [.. costs.Select(cost => Math.Max(least, Math.Abs(cost)))];
    }

    private double[] SpendingOn(double[] design) => [.. design.Zip(prices, (amount, price) => amount * price)];
}
