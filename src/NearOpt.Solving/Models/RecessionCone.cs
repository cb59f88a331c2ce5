namespace NearOpt.Infrastructure;

/// <summary>
/// The directions in which a model's feasible set goes on without end, with the signs that the matrix alone settles.
/// A MILP has the same cone as its relaxation.
/// </summary>
public sealed class RecessionCone
{
    private readonly LinearModel model;
    private readonly bool[] canRise,
        canFall;

    /// <summary>Takes time in proportion to the matrix, and no solve.</summary>
    public RecessionCone(LinearModel model)
    {
        this.model = model;
        canRise = [.. model.Upper.Select(double.IsInfinity)];
        canFall = [.. model.Lower.Select(double.IsInfinity)];
        var columns = model.Rows.Transpose(model.VariableCount);
        var pending = new Queue<int>(Enumerable.Range(0, model.RowCount));
        var queued = Arrays.Filled(model.RowCount, true);
        while (pending.TryDequeue(out var row))
        {
            queued[row] = false;
            if (double.IsFinite(model.RowUpper[row]))
                Restrict(row, 1, Changed);
            if (double.IsFinite(model.RowLower[row]))
                Restrict(row, -1, Changed);
        }

        void Changed(int variable)
        {
            foreach (var row in columns.ColumnsOf(variable))
            {
                if (!queued[row])
                    pending.Enqueue(row);
                queued[row] = true;
            }
        }
    }

    /// <summary>
    /// False when the matrix shows that <c>sign</c> times the expression cannot grow along any direction.
    /// </summary>
    public bool MayGrow(SparseMatrix expressions, int row, double sign)
    {
        for (var k = expressions.Starts[row]; k < expressions.Starts[row + 1]; k++)
        {
            if (Rises(sign * expressions.Values[k])[expressions.Columns[k]])
                return true;
        }
        return false;
    }

    /// <summary>
    /// The cone as an LP over the variables that can still move; <paramref name="position"/> maps to them, or to -1.
    /// </summary>
    public ModelDraft ToDraft(out int[] position)
    {
        var draft = new ModelDraft();
        position = new int[model.VariableCount];
        for (var j = 0; j < position.Length; j++)
        {
            var lower = canFall[j] ? double.NegativeInfinity : 0;
            var upper = canRise[j] ? double.PositiveInfinity : 0;
            position[j] = lower < upper ? draft.AddVariable(lower, upper) : -1;
        }
        for (var i = 0; i < model.RowCount; i++)
        {
            var capped = double.IsFinite(model.RowUpper[i]);
            var floored = double.IsFinite(model.RowLower[i]);
            if (!(capped && MayGrow(model.Rows, i, 1)) && !(floored && MayGrow(model.Rows, i, -1)))
                continue;
            AddTerms(draft, position, model.Rows, i);
            draft.EndRow(floored ? 0 : double.NegativeInfinity, capped ? 0 : double.PositiveInfinity);
        }
        return draft;
    }

    /// <summary>
    /// Adds the terms of an expression that can move, scaled to a size near 1: a cone's rows have no natural size.
    /// </summary>
    public static void AddTerms(ModelDraft draft, int[] position, SparseMatrix expressions, int row)
    {
        var columns = expressions.ColumnsOf(row);
        var values = expressions.ValuesOf(row);
        var smallest = double.PositiveInfinity;
        var largest = 0.0;
        for (var k = 0; k < columns.Length; k++)
        {
            if (position[columns[k]] < 0)
                continue;
            smallest = Math.Min(smallest, Math.Abs(values[k]));
            largest = Math.Max(largest, Math.Abs(values[k]));
        }
        for (var k = 0; k < columns.Length; k++)
        {
            if (position[columns[k]] >= 0)
                draft.AddTerm(position[columns[k]], values[k] / Math.Sqrt(smallest * largest));
        }
    }

    private bool[] Rises(double coefficient) => coefficient > 0 ? canRise : canFall;

    // Along a direction the row, times the sign, cannot grow. So a term can grow only if another one can fall.
    private void Restrict(int row, double sign, Action<int> changed)
    {
        var columns = model.Rows.ColumnsOf(row);
        var values = model.Rows.ValuesOf(row);
        int falling = 0,
            last = -1;
        for (var k = 0; k < columns.Length && falling < 2; k++)
        {
            if (Rises(-sign * values[k])[columns[k]])
                (falling, last) = (falling + 1, k);
        }
        for (var k = 0; k < columns.Length && falling < 2; k++)
        {
            var grows = Rises(sign * values[k]);
            if ((falling == 0 || k == last) && grows[columns[k]])
            {
                grows[columns[k]] = false;
                changed(columns[k]);
            }
        }
    }
}
