using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>Variables, rows and an objective that hold for one query only.</summary>
/// <param name="Model">
/// Is minimised. Its first variables stand for the unscaled axes. The next stands for the share of the room that is
/// spent, from 0 at the anchor to 1 at the budget. Those have no bounds, and the rest are its own.
/// </param>
/// <param name="AxisCount">The region's.</param>
internal sealed record Formulation(LinearModel Model, int AxisCount)
{
    /// <summary>A tighter budget, as a share of the room.</summary>
    public double MostSpent { get; init; } = 1;

    /// <summary>The share of the room by which the answer may miss the best; 0 for an exact one.</summary>
    public double Accuracy { get; init; }

    public int Spent => AxisCount;

    public int FirstOwn => AxisCount + 1;

    public double CostWeight => Model.Costs[Spent];

    public bool HasCostInRows => Model.Rows.Columns.Contains(Spent);

    /// <summary>The least of a weighted sum of the axes and of what is spent.</summary>
    public static Formulation Of(ImmutableArray<double> weights, double costWeight = 0)
    {
        var draft = new ModelDraft();
        foreach (var weight in weights.Append(costWeight))
            draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, weight);
        return new(draft.Build(), weights.Length);
    }

    public static Formulation Cheapest(int axisCount) => Of(new double[axisCount].Freeze(), costWeight: 1);

    /// <summary>With one more row, over the first variables.</summary>
    public Formulation With(ReadOnlySpan<double> weights, double lower, double upper)
    {
        var draft = new ModelDraft(Model);
        draft.AddDense(weights);
        draft.EndRow(lower, upper);
        return this with { Model = draft.Build().With(constant: Model.Constant) };
    }

    public Formulation With(Limit limit) =>
        With(Goal.Along(limit.Axis, AxisCount, isMax: false).Weights.AsSpan(), limit.Min, limit.Max);

    public double ValueOf(ImmutableArray<double> values) =>
        TensorPrimitives.Dot(Model.Costs.AsSpan(), values.AsSpan()) + Model.Constant;

    /// <summary>
    /// The least cost among the solutions that meet its rows, and are as good as these values by the rest.
    /// </summary>
    public Formulation CheapestAsGoodAs(ImmutableArray<double> values)
    {
        var weights = Model.Costs.SetItem(Spent, 0);
        var reached = TensorPrimitives.Dot(weights.AsSpan(), values.AsSpan());
        var draft = new ModelDraft(With(weights.AsSpan(), double.NegativeInfinity, reached).Model);
        for (var k = 0; k < values.Length; k++)
        {
            draft.Costs[k] = k == Spent ? 1 : 0;
            if (k >= FirstOwn)
                draft.Lower[k] = draft.Upper[k] = values[k];
        }

        return this with
        {
            Model = draft.Build().Relaxed(),
        };
    }

    /// <summary>Adds its own variables and its rows to a draft, and replaces that draft's costs.</summary>
    /// <param name="draft">Has the variables that the sums are over.</param>
    /// <param name="sums">A row for each axis, and one for what is spent unless that is left to the caller.</param>
    /// <param name="origin">What each has beside its sum.</param>
    /// <param name="rowFactors">Multiply the rows; empty for none.</param>
    /// <returns>What the objective has beside the draft's costs.</returns>
    public double Impose(
        ModelDraft draft,
        SparseMatrix sums,
        ImmutableArray<double> origin,
        ImmutableArray<double> rowFactors = default
    )
    {
        var shift = draft.Costs.Count - FirstOwn;
        for (var k = FirstOwn; k < Model.VariableCount; k++)
            draft.AddVariable(Model.Lower[k], Model.Upper[k], isInteger: Model.IsInteger[k]);
        for (var row = 0; row < Model.RowCount; row++)
        {
            var factor = rowFactors.IsDefault ? 1 : rowFactors[row];
            var (terms, offset) = Expand(Model.Rows.ColumnsOf(row), Model.Rows.ValuesOf(row));
            draft.AddDense(terms, factor);
            draft.EndRow(factor * (Model.RowLower[row] - offset), factor * (Model.RowUpper[row] - offset));
        }

        var (costs, constant) = Expand([.. Enumerable.Range(0, Model.VariableCount)], Model.Costs.AsSpan());
        for (var j = 0; j < costs.Length; j++)
            draft.Costs[j] = costs[j];
        return constant + Model.Constant;

        (double[] Terms, double Constant) Expand(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients)
        {
            var (terms, constant) = (new double[draft.Costs.Count], 0.0);
            for (var at = 0; at < variables.Length; at++)
            {
                var (k, weight) = (variables[at], coefficients[at]);
                if (k >= FirstOwn)
                    terms[shift + k] = weight;
                if (k >= origin.Length || weight == 0)
                    continue;
                constant += weight * origin[k];
                for (var entry = sums.Starts[k]; entry < sums.Starts[k + 1]; entry++)
                    terms[sums.Columns[entry]] += weight * sums.Values[entry];
            }

            return (terms, constant);
        }
    }
}
