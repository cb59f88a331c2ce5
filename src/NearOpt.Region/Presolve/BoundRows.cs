namespace NearOpt.Region;

/// <summary>Turns the rows that only bound variables into bounds, and drops those that cannot bind.</summary>
internal static class BoundRows
{
    // Bounds that cross by less than this share do so by rounding.
    private const double Rounding = 1e-12;

    /// <summary>The same LP, in whose rows no variable is fixed.</summary>
    public static LinearModel Absorb(LinearModel model)
    {
        double[] lower = [.. model.Lower],
            upper = [.. model.Upper];
        var isAbsorbed = new bool[model.RowCount];
        for (var row = 0; row < model.RowCount; row++)
            isAbsorbed[row] = TryAsBound(model, row, lower, upper);

        // Redundancy is judged by bounds that stay, so that no row is dropped on the strength of itself.
        var bounded = model.With(lower: [.. lower], upper: [.. upper]);
        for (var row = 0; row < model.RowCount; row++)
            isAbsorbed[row] = isAbsorbed[row] || IsRedundant(bounded, row);
        for (var row = 0; row < model.RowCount; row++)
            if (!isAbsorbed[row])
                FixIfForcing(bounded, row, lower, upper);
        return WithoutRows(model.With(lower: lower.Freeze(), upper: upper.Freeze()), isAbsorbed);
    }

    /// <summary>The model's bounds, tightened by each row that has one variable that is not fixed.</summary>
    public static LinearModel Tighten(LinearModel model)
    {
        double[] lower = [.. model.Lower],
            upper = [.. model.Upper];
        for (var row = 0; row < model.RowCount; row++)
            TryAsBound(model, row, lower, upper);
        return model.With(lower: lower.Freeze(), upper: upper.Freeze());
    }

    private static bool TryAsBound(LinearModel model, int row, double[] lower, double[] upper)
    {
        var columns = model.Rows.ColumnsOf(row);
        var values = model.Rows.ValuesOf(row);
        var free = -1;
        var shift = 0.0;
        for (var k = 0; k < columns.Length; k++)
        {
            if (lower[columns[k]] == upper[columns[k]])
                shift += values[k] * lower[columns[k]];
            else if (free >= 0)
                return false;
            else
                free = k;
        }
        if (free < 0)
            return Verifier.IsWithin(model.RowLower[row], shift, model.RowUpper[row], 1);

        var j = columns[free];
        var first = (model.RowLower[row] - shift) / values[free];
        var second = (model.RowUpper[row] - shift) / values[free];
        var least = Math.Max(lower[j], Math.Min(first, second));
        var most = Math.Min(upper[j], Math.Max(first, second));
        if (least - most > Rounding * Math.Max(1, Math.Abs(most)))
            return false;
        // Adding zero turns -0 into 0.
        lower[j] = Math.Min(least, most) + 0.0;
        upper[j] = most + 0.0;
        return true;
    }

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

    /// <summary>The model with another's rows.</summary>
    public static LinearModel WithRowsOf(this LinearModel model, LinearModel other) =>
        model.With(rows: other.Rows, rowNames: other.RowNames, rowLower: other.RowLower, rowUpper: other.RowUpper);
}
