namespace NearOpt.Infrastructure;

/// <summary>
/// Writes quadratic costs as a sum of squares, by completing one square after another: a sparse LDLᵀ factorisation with
/// diagonal pivoting. That succeeds exactly when the costs are convex.
/// </summary>
public sealed class SumOfSquares
{
    // As shares of a variable's own coefficient: what rounding leaves of a pivot, and of a matrix, that is zero.
    private const double ZeroPivot = 1e-11;
    private const double ZeroRemainder = 1e-9;

    private readonly LinearModel model;

    // The symmetric matrix that is still to be factorised.
    private readonly SortedDictionary<int, Dictionary<int, double>> rest = [];
    private readonly Dictionary<int, double> diagonal;

    private SumOfSquares(LinearModel model)
    {
        this.model = model;
        foreach (var (first, second, coefficient) in model.QuadraticCosts)
        {
            rest.TryAdd(first, new() { [first] = 0 });
            rest.TryAdd(second, new() { [second] = 0 });
            Add(first, second, Objective.Sign(model) * coefficient / 2);
            Add(second, first, Objective.Sign(model) * coefficient / 2);
        }
        diagonal = rest.ToDictionary(row => row.Key, row => row.Value[row.Key]);
    }

    /// <summary>Adds a problem if the objective is not convex, or not concave when it is maximised.</summary>
    public static void Check(LinearModel model, Problems problems) => problems.Try(() => Of(model), []);

    /// <exception cref="InputException">The objective is non-convex.</exception>
    internal static List<Square> Of(LinearModel model) => new SumOfSquares(model).Factorise();

    private List<Square> Factorise()
    {
        foreach (var (variable, own) in diagonal)
        {
            if (own <= 0)
                throw NonConvex(variable);
        }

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

        foreach (var (variable, row) in rest)
        {
            if (
                row.Any(entry =>
                    Math.Abs(entry.Value) > ZeroRemainder * Math.Sqrt(diagonal[variable] * diagonal[entry.Key])
                )
            )
                throw NonConvex(variable);
        }
        return squares;
    }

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

    private InputException NonConvex(int variable)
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
