namespace NearOpt.Solving;

/// <summary>Drops the rows that only bound a variable, and those that cannot bind.</summary>
internal static class NeedlessRows
{
    /// <summary>The same LP, in whose rows no variable is fixed.</summary>
    public static LinearModel Drop(LinearModel model)
    {
        var held = new FixedVariables(model);
        var bounded = held.Tightened();

        // Redundancy is judged by bounds that stay, so that no row is dropped on the strength of itself.
        var isDropped = new bool[model.RowCount];
        for (var row = 0; row < model.RowCount; row++)
            isDropped[row] = IsBound(bounded, row, held.FreeIn(row)) || IsRedundant(bounded, row);

        double[] lower = [.. bounded.Lower];
        double[] upper = [.. bounded.Upper];
        for (var row = 0; row < model.RowCount; row++)
        {
            if (!isDropped[row])
                FixIfForcing(bounded, row, lower, upper);
        }
        return WithoutRows(model.With(lower: lower.Freeze(), upper: upper.Freeze()), isDropped);
    }

    // A row that its fixed variables break stays, so that the LP is still infeasible.
    private static bool IsBound(LinearModel bounded, int row, int free) =>
        free == 1 || (free == 0 && Verifier.Holds(bounded, row, bounded.Lower.AsSpan(), out _));

    private static bool IsRedundant(LinearModel model, int row)
    {
        var activity = Activity.Of(model, row);
        return activity.Min >= model.RowLower[row] && activity.Max <= model.RowUpper[row];
    }

    // A row that can be met only with each variable at one of its bounds, as in x + y <= 0.
    private static void FixIfForcing(LinearModel model, int row, double[] lower, double[] upper)
    {
        var activity = Activity.Of(model, row);
        var isAtLeast = activity.Min == model.RowUpper[row];
        if (!isAtLeast && activity.Max != model.RowLower[row])
            return;
        for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
        {
            var j = model.Rows.Columns[k];
            lower[j] = upper[j] = model.Rows.Values[k] > 0 == isAtLeast ? model.Lower[j] : model.Upper[j];
        }
    }

    private static LinearModel WithoutRows(LinearModel model, bool[] isDropped)
    {
        var rows = new ModelDraft();
        for (var row = 0; row < model.RowCount; row++)
        {
            if (isDropped[row])
                continue;
            var shift = 0.0;
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                if (model.Lower[j] == model.Upper[j])
                    shift += model.Rows.Values[k] * model.Lower[j];
                else
                    rows.AddTerm(j, model.Rows.Values[k]);
            }
            rows.EndRow(model.RowLower[row] - shift, model.RowUpper[row] - shift);
        }
        return model.WithRowsOf(rows.Build());
    }
}
