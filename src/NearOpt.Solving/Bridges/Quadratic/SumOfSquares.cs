namespace NearOpt.Infrastructure;

/// <summary>
/// Writes quadratic costs as a sum of squares, by completing one square after another: a sparse LDLᵀ factorisation with
/// diagonal pivoting. That succeeds exactly when the costs are convex. Costs that only the rounding of their
/// coefficients has made non-convex get the least ridge that mends them, which never understates a cost.
/// </summary>
public sealed class SumOfSquares
{
    // As shares of a variable's own coefficient: what rounding leaves of a pivot, and of a matrix, that is zero.
    private const double ZeroPivot = 1e-11;
    private const double ZeroRemainder = 1e-9;

    // Shares by which each coefficient may have been rounded. The last is that of six significant digits.
    private static readonly double[] Roundings = [0, 5e-9, 5e-8, 5e-7, 5e-6];

    // The symmetric matrix that is still to be factorised.
    private readonly SortedDictionary<int, Dictionary<int, double>> rest = [];
    private readonly Dictionary<int, double> diagonal;

    private SumOfSquares(LinearModel model)
    {
        foreach (var (first, second, coefficient) in model.QuadraticCosts)
        {
            rest.TryAdd(first, new() { [first] = 0 });
            rest.TryAdd(second, new() { [second] = 0 });
            Add(first, second, Objective.Sign(model) * coefficient / 2);
            Add(second, first, Objective.Sign(model) * coefficient / 2);
        }
        diagonal = rest.ToDictionary(row => row.Key, row => row.Value[row.Key]);
        foreach (var (variable, own) in diagonal)
        {
            if (own <= 0)
                throw NonConvex(model, variable);
        }
    }

    /// <summary>Adds a problem if the objective is not convex, or not concave when it is maximised.</summary>
    public static void Check(LinearModel model, Problems problems) => problems.Try(() => Of(model), []);

    /// <exception cref="InputException">The objective is non-convex.</exception>
    internal static List<Square> Of(LinearModel model)
    {
        var culprit = 0;
        foreach (var rounding in Roundings)
        {
            var matrix = new SumOfSquares(model);
            matrix.AddRidge(rounding);
            var squares = matrix.Factorise();
            if (matrix.Unexplained() is not { } variable)
                return squares;
            culprit = variable;
        }
        throw NonConvex(model, culprit);
    }

    // By Gershgorin's theorem, this outweighs any error of that share in each coefficient.
    private void AddRidge(double rounding)
    {
        foreach (var (variable, row) in rest)
            row[variable] += rounding * diagonal[variable] * row.Keys.Sum(other => ShareOf(variable, other));
    }

    private List<Square> Factorise()
    {
        List<Square> squares = [];
        var pivots = new PriorityQueue<int, (double, int, int)>(rest.Keys.Select(j => (j, RankOf(j))));
        while (pivots.TryDequeue(out var pivot, out var rank))
        {
            var isCurrent = rest.ContainsKey(pivot) && rank == RankOf(pivot);
            if (!isCurrent || ShareLeft(pivot) <= ZeroPivot)
                continue;
            squares.Add(Eliminate(pivot));
            pivots.EnqueueRange(squares[^1].Columns.Skip(1).Select(j => (j, RankOf(j))));
        }
        return squares;
    }

    // A variable with terms that the squares have left over; null if there is none.
    private int? Unexplained() =>
        rest.Keys.Where(j => rest[j].Keys.Any(other => ShareOf(j, other) > ZeroRemainder)).Min(j => (int?)j);

    private double ShareOf(int first, int second) =>
        Math.Abs(rest[first][second]) / Math.Sqrt(diagonal[first] * diagonal[second]);

    // The pivot that has kept most of its size is the most stable, and a short row makes the least fill.
    private (double, int, int) RankOf(int variable) => (-ShareLeft(variable), rest[variable].Count, variable);

    private double ShareLeft(int variable) => rest[variable][variable] / diagonal[variable];

    private Square Eliminate(int pivot)
    {
        rest.Remove(pivot, out var row);
        row!.Remove(pivot, out var weight);
        foreach (var (first, a) in row)
        {
            rest[first].Remove(pivot);
            foreach (var (second, b) in row)
                Add(first, second, -a * b / weight);
        }
        int[] others = [.. row.Keys.Order()];
        return new(weight, [pivot, .. others], [1, .. others.Select(j => row[j] / weight)]);
    }

    private void Add(int first, int second, double amount) =>
        rest[first][second] = rest[first].GetValueOrDefault(second) + amount;

    private static InputException NonConvex(LinearModel model, int variable)
    {
        var needed =
            model.Sense == ObjectiveSense.Maximize
                ? "a maximised one must be concave"
                : "a minimised one must be convex";
        return new(
            $"The objective is non-convex, as its quadratic terms in '{model.VariableNames[variable]}' show: {needed}. "
                + "Check their signs and \"sense\", or state the curve in pieces with an SOS2."
        );
    }
}
