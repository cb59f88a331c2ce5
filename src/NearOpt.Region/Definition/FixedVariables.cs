namespace NearOpt.Region;

/// <summary>
/// The variables that have only one possible value. Many tools write bounds as rows of one variable, so those rows
/// count as bounds, and so do the rows that are left with one variable once the others are fixed.
/// </summary>
internal sealed class FixedVariables
{
    /// <summary>Bounds this close, as a share of their size, differ only by the rounding of a division.</summary>
    private const double Rounding = 1e-12;

    private readonly LinearModel model;
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly bool[] isFixed;
    private readonly int[] freeInRow;

    public FixedVariables(LinearModel model, SparseMatrix columns)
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

    public bool Contains(int variable) => isFixed[variable];

    /// <summary>A variable's lower bound, rows included. For a fixed variable it is the value.</summary>
    public double Lower(int variable) => lower[variable];

    /// <summary>How many of a row's variables are not fixed.</summary>
    public int FreeIn(int row) => freeInRow[row];

    private void Propagate(Stack<int> boundRows, SparseMatrix columns)
    {
        while (boundRows.TryPop(out var row))
        {
            if (freeInRow[row] != 1)
                continue;
            var variable = Tighten(row);
            if (!BoundsMeet(variable))
                continue;
            isFixed[variable] = true;
            foreach (var other in columns.ColumnsOf(variable))
            {
                if (--freeInRow[other] == 1)
                    boundRows.Push(other);
            }
        }
    }

    /// <summary>Applies a row as bounds on its one free variable, and returns that variable.</summary>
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
        var first = (model.RowLower[row] - shift) / values[place];
        var second = (model.RowUpper[row] - shift) / values[place];
        lower[variable] = Math.Max(lower[variable], Math.Min(first, second));
        upper[variable] = Math.Min(upper[variable], Math.Max(first, second));
        return variable;
    }

    private bool BoundsMeet(int j) => double.IsFinite(lower[j]) && upper[j] - lower[j] <= Rounding * Math.Abs(lower[j]);
}
