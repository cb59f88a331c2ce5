namespace NearOpt.Region;

/// <summary>Lowers each <see cref="BigM"/> to the most that the rest of its row can reach.</summary>
internal static class BigMTightening
{
    // A smaller change does not make a row safer.
    private const double LeastShrinking = 10;

    /// <summary>
    /// A model with the same whole solutions among those that cost no more than given; the model itself if no
    /// coefficient can be lowered.
    /// </summary>
    public static LinearModel Tightened(this LinearModel model, double mostCost)
    {
        var large = BigM.In(model);
        if (large.Count == 0)
            return model;

        var bounds = new ImpliedBounds(model, mostCost);
        double[] values = [.. model.Rows.Values];
        double[] lower = [.. model.RowLower];
        double[] upper = [.. model.RowUpper];
        var lowered = large.Count(Lower);
        if (lowered == 0)
            return model;
        var rows = Matrices.FromRows([.. model.Rows.Starts], [.. model.Rows.Columns], values);
        return model.With(rows: rows, rowLower: lower.Freeze(), rowUpper: upper.Freeze());

        // The row, times the sign, reads: rest + coefficient * integer <= cap.
        bool Lower(BigM entry)
        {
            var (row, integer) = (entry.Row, entry.Variable);
            var sign = double.IsFinite(upper[row]) ? 1 : -1;
            var side = sign > 0 ? upper : lower;
            var coefficient = sign * entry.Coefficient;
            var cap = sign * side[row];
            if (model.Lower[integer] != 0 || (coefficient > 0 && model.Upper[integer] != 1))
                return false;

            var start = model.Rows.Starts[row];
            var place = start + model.Rows.ColumnsOf(row).IndexOf(integer);
            var others = Enumerable.Range(start, model.Rows.ColumnsOf(row).Length).Where(k => k != place);
            var mostOfRest = others.Sum(k => bounds.Most(model.Rows.Columns[k], sign * values[k]));

            // The rest's cap when the row binds stays. When it does not, the cap need only admit the most.
            var bindingCap = cap - Math.Max(0, coefficient);
            var needed = Math.Max(mostOfRest - bindingCap, Math.Abs(coefficient) / entry.Ratio);
            if (!(LeastShrinking * needed <= Math.Abs(coefficient)))
                return false;
            values[place] = Math.CopySign(needed, entry.Coefficient);
            side[row] = sign * (coefficient > 0 ? bindingCap + needed : cap);
            return true;
        }
    }
}
