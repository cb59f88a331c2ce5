namespace NearOpt.Solving;

/// <summary>One round of eliminating variables by the equations that define them.</summary>
internal sealed class Substitution
{
    private readonly LinearModel model;
    private readonly List<(int Row, int Entry)> pivots;

    private Substitution(LinearModel model, List<(int Row, int Entry)> pivots)
    {
        this.model = model;
        this.pivots = pivots;
    }

    /// <summary>Null if no variable is worth eliminating.</summary>
    public static Substitution? Find(LinearModel model, bool[] isKept) =>
        Pivots.Choose(model, isKept) is { Count: > 0 } pivots ? new(model, pivots) : null;

    /// <summary>The model without the variables. Each defining row is left to state its variable's bounds.</summary>
    public LinearModel Apply()
    {
        var pivotOf = Arrays.Filled(model.VariableCount, -1);
        foreach (var (index, pivot) in pivots.Index())
            pivotOf[model.Rows.Columns[pivot.Entry]] = index;

        var rows = new ModelDraft();
        var sum = new double[model.VariableCount];
        var touched = new List<int>();
        var next = 0;
        for (var row = 0; row < model.RowCount; row++)
        {
            var own = next < pivots.Count && pivots[next].Row == row ? pivots[next++].Entry : -1;
            var shift = 0.0;
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                if (pivotOf[j] < 0)
                    Add(j, model.Rows.Values[k]);
                else if (k != own)
                    shift += Expand(pivots[pivotOf[j]], model.Rows.Values[k], Add);
            }
            foreach (var j in touched)
            {
                rows.AddTerm(j, sum[j]);
                sum[j] = 0;
            }
            touched.Clear();
            var bounds = own < 0 ? new(model.RowLower[row], model.RowUpper[row]) : BoundsOfRest(row, own);
            rows.EndRow(bounds.Min - shift, bounds.Max - shift);
        }
        return WithoutDefinedVariables().WithRowsOf(rows.Build());

        void Add(int variable, double coefficient)
        {
            if (sum[variable] == 0)
                touched.Add(variable);
            sum[variable] = Sum(sum[variable], coefficient);
        }
    }

    /// <summary>Works the eliminated variables out from the others.</summary>
    public void Restore(Span<double> values)
    {
        foreach (var (row, entry) in pivots)
        {
            var j = model.Rows.Columns[entry];
            values[j] = 0;
            values[j] = (model.RowLower[row] - model.Rows.Dot(row, values)) / model.Rows.Values[entry];
        }
    }

    private LinearModel WithoutDefinedVariables()
    {
        double[] costs = [.. model.Costs],
            lower = [.. model.Lower],
            upper = [.. model.Upper];
        var constant = model.Constant;
        foreach (var pivot in pivots)
        {
            var j = model.Rows.Columns[pivot.Entry];
            constant += Expand(pivot, costs[j], AddCost);
            costs[j] = lower[j] = upper[j] = 0;
        }
        return model.With(constant: constant, costs: costs.Freeze(), lower: lower.Freeze(), upper: upper.Freeze());

        void AddCost(int variable, double cost) => costs[variable] = Sum(costs[variable], cost);
    }

    // Hands over the terms of a multiple of the defined variable, and gives its constant.
    private double Expand((int Row, int Entry) pivot, double multiple, Action<int, double> add)
    {
        var factor = multiple / model.Rows.Values[pivot.Entry];
        for (var k = model.Rows.Starts[pivot.Row]; k < model.Rows.Starts[pivot.Row + 1]; k++)
        {
            if (k != pivot.Entry)
                add(model.Rows.Columns[k], -factor * model.Rows.Values[k]);
        }
        return factor * model.RowLower[pivot.Row];
    }

    private Interval BoundsOfRest(int row, int entry)
    {
        var j = model.Rows.Columns[entry];
        var first = model.RowLower[row] - model.Rows.Values[entry] * model.Lower[j];
        var second = model.RowLower[row] - model.Rows.Values[entry] * model.Upper[j];
        return new(Math.Min(first, second), Math.Max(first, second));
    }

    private static double Sum(double a, double b) => Math.Abs(a + b) <= Tolerances.Rounding * Math.Abs(a) ? 0 : a + b;
}
