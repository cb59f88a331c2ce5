namespace NearOpt.Infrastructure;

/// <summary>
/// A free variable that stands for the largest of several costs, each over a group of variables that shares only kept
/// ones with the others. Its rows would leave a decomposition with nothing but feasibility cuts, so each group gets its
/// costs back, and whoever solves the model takes the largest of the groups' sums.
/// </summary>
public sealed class WorstCase
{
    private readonly LinearModel source;
    private readonly int variable;
    private readonly int[] rows;

    private WorstCase(LinearModel source, int variable, int[] rows, int[] groupOf)
    {
        (this.source, this.variable, this.rows) = (source, variable, rows);
        GroupOf = groupOf.Freeze();
    }

    /// <summary>How many groups there are.</summary>
    public int Count => rows.Length;

    /// <summary>Each variable's group, or -1 for one that is kept or fixed.</summary>
    public ImmutableArray<int> GroupOf { get; }

    /// <summary>Null unless the model has such a variable, and no other but the kept ones has a cost.</summary>
    internal static WorstCase? Find(LinearModel model, bool[] isKept)
    {
        var priced = Enumerable.Range(0, model.VariableCount).Where(j => model.Costs[j] != 0 && IsLoose(j));
        if (model.Sense != ObjectiveSense.Minimize || priced.Take(2).ToList() is not [var worst])
            return null;
        if (model.Costs[worst] < 0 || double.IsFinite(model.Lower[worst]) || double.IsFinite(model.Upper[worst]))
            return null;

        int[] rows = [.. Enumerable.Range(0, model.RowCount).Where(row => model.Rows.ColumnsOf(row).Contains(worst))];
        if (rows.Length < 2 || !Array.TrueForAll(rows, IsFloor))
            return null;
        return Groups(model, rows, j => j != worst && IsLoose(j)) is { } groups
            ? new(model, worst, rows, groups)
            : null;

        bool IsLoose(int j) => !isKept[j] && model.Lower[j] != model.Upper[j];

        bool IsFloor(int row) =>
            double.IsInfinity(model.RowLower[row])
            && double.IsFinite(model.RowUpper[row])
            && CoefficientIn(model, row, worst) < 0;
    }

    /// <summary>What a group's sum holds beside its own variables' costs, in the units of the model's costs.</summary>
    internal (double Constant, Dictionary<int, double> OfKept) RestOf(int group, double factor)
    {
        var own = CostsIn(group).Where(term => GroupOf[term.Variable] < 0);
        return (
            -factor * PriceOf(group) * source.RowUpper[rows[group]],
            own.ToDictionary(term => term.Variable, term => factor * term.Cost)
        );
    }

    /// <summary>
    /// The model without the variable and its rows, in which each group's variables have their costs.
    /// </summary>
    internal LinearModel Apply()
    {
        var draft = new ModelDraft(source.WithRowsOf(Models.Empty));
        draft.Costs[variable] = draft.Lower[variable] = draft.Upper[variable] = 0;
        foreach (
            var (j, cost) in Enumerable.Range(0, Count).SelectMany(CostsIn).Where(term => GroupOf[term.Variable] >= 0)
        )
            draft.Costs[j] = cost;
        foreach (var row in Enumerable.Range(0, source.RowCount).Except(rows))
        {
            draft.AddTerms(source.Rows.ColumnsOf(row), source.Rows.ValuesOf(row));
            draft.EndRow(source.RowLower[row], source.RowUpper[row]);
        }
        return draft.Build().With(constant: source.Constant);
    }

    /// <summary>Gives the variable the least value that its rows allow.</summary>
    internal void Restore(Span<double> values)
    {
        var least = double.NegativeInfinity;
        values[variable] = 0;
        foreach (var row in rows)
            least = Math.Max(
                least,
                (source.RowUpper[row] - source.Rows.Dot(row, values)) / CoefficientIn(source, row, variable)
            );
        values[variable] = least;
    }

    private static double CoefficientIn(LinearModel model, int row, int variable) =>
        model.Rows.ValuesOf(row)[model.Rows.ColumnsOf(row).IndexOf(variable)];

    // Null if the other rows tie two groups. What none of the rows reaches costs nothing, and joins the first.
    private static int[]? Groups(LinearModel model, int[] rows, Func<int, bool> isMember)
    {
        var sets = new DisjointSets(model.VariableCount);
        var firstIn = Arrays.Filled(model.RowCount, -1);
        for (var row = 0; row < model.RowCount; row++)
        {
            foreach (var j in model.Rows.ColumnsOf(row))
            {
                if (isMember(j))
                    sets.Join(j, firstIn[row] = firstIn[row] < 0 ? j : firstIn[row]);
            }
        }

        var groupOfRoot = new Dictionary<int, int>();
        foreach (var (group, row) in rows.Index())
        {
            if (firstIn[row] < 0 || !groupOfRoot.TryAdd(sets.RootOf(firstIn[row]), group))
                return null;
        }
        var all = Enumerable.Range(0, model.VariableCount);
        return [.. all.Select(j => isMember(j) ? groupOfRoot.GetValueOrDefault(sets.RootOf(j)) : -1)];
    }

    // What a unit of a group's row adds to the objective while that row binds.
    private double PriceOf(int group) => -source.Costs[variable] / CoefficientIn(source, rows[group], variable);

    private IEnumerable<(int Variable, double Cost)> CostsIn(int group)
    {
        var (row, price) = (rows[group], PriceOf(group));
        var terms = source.Rows.ColumnsOf(row).ToArray().Zip(source.Rows.ValuesOf(row).ToArray());
        return terms.Where(term => term.First != variable).Select(term => (term.First, price * term.Second));
    }
}
