namespace NearOpt.Infrastructure;

/// <summary>
/// A model's bounds, with those that it states as rows. Many tools write a bound as a row of one variable, and a row is
/// a bound too once its other variables are fixed.
/// </summary>
public sealed class FixedVariables
{
    private readonly LinearModel model;
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly bool[] isFixed;
    private readonly int[] freeInRow;

    /// <param name="model">Its integrality is not used.</param>
    /// <param name="columns">Its matrix transposed, if the caller has that.</param>
    public FixedVariables(LinearModel model, SparseMatrix? columns = null)
    {
        this.model = model;
        lower = [.. model.Lower];
        upper = [.. model.Upper];
        isFixed = new bool[model.VariableCount];
        freeInRow = new int[model.RowCount];
        for (var j = 0; j < isFixed.Length; j++)
            isFixed[j] = BoundsMeet(j);

        var boundRows = new Stack<int>();
        for (var i = 0; i < model.RowCount; i++)
        {
            foreach (var j in model.Rows.ColumnsOf(i))
                freeInRow[i] += isFixed[j] ? 0 : 1;
            if (freeInRow[i] == 1)
                boundRows.Push(i);
        }
        Propagate(boundRows, columns);
    }

    /// <summary>Whether a variable has only one possible value.</summary>
    public bool Contains(int variable) => isFixed[variable];

    /// <summary>A variable's lower bound, rows included. For a fixed variable it is the value.</summary>
    public double Lower(int variable) => lower[variable];

    /// <summary>How many of a row's variables are not fixed.</summary>
    public int FreeIn(int row) => freeInRow[row];

    /// <summary>The model with these bounds, and with all its rows.</summary>
    public LinearModel Tightened() =>
        model.With(lower: [.. lower], upper: [.. upper.Select((bound, j) => isFixed[j] ? lower[j] : bound)]);

    /// <summary>
    /// What a row allows a variable with this coefficient, while its other terms add up to the shift.
    /// </summary>
    public static Interval BoundsFrom(LinearModel model, int row, double coefficient, double shift = 0)
    {
        var first = (model.RowLower[row] - shift) / coefficient;
        var second = (model.RowUpper[row] - shift) / coefficient;

        // Adding zero turns -0 into 0.
        return new(Math.Min(first, second) + 0.0, Math.Max(first, second) + 0.0);
    }

    private void Propagate(Stack<int> boundRows, SparseMatrix? columns)
    {
        while (boundRows.TryPop(out var row))
        {
            if (freeInRow[row] != 1)
                continue;
            var variable = Tighten(row);
            if (!BoundsMeet(variable))
                continue;
            isFixed[variable] = true;
            columns ??= model.Rows.Transpose(model.VariableCount);
            foreach (var other in columns.ColumnsOf(variable))
            {
                if (--freeInRow[other] == 1)
                    boundRows.Push(other);
            }
        }
    }

    // Applies a row as bounds on its one free variable, and gives that variable.
    private int Tighten(int row)
    {
        var variables = model.Rows.ColumnsOf(row);
        var values = model.Rows.ValuesOf(row);
        var place = 0;
        var shift = 0.0;
        for (var k = 0; k < variables.Length; k++)
        {
            if (isFixed[variables[k]])
                shift += values[k] * lower[variables[k]];
            else
                place = k;
        }

        var variable = variables[place];
        var allowed = BoundsFrom(model, row, values[place], shift);
        lower[variable] = Math.Max(lower[variable], allowed.Min);
        upper[variable] = Math.Min(upper[variable], allowed.Max);
        return variable;
    }

    private bool BoundsMeet(int j) =>
        double.IsFinite(lower[j]) && upper[j] - lower[j] <= Tolerances.Rounding * Math.Abs(lower[j]);
}
