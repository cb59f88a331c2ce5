namespace NearOpt.Infrastructure;

/// <summary>What is done about big-M coefficients: lowering those that can be, and warning of the rest.</summary>
public static class BigMs
{
    // A smaller change does not make a row safer.
    private const double LeastShrinking = 10;

    /// <summary>What a user should know of the worst of them; null if none can leak an amount that matters.</summary>
    public static string? WarningOn(LinearModel model, ImmutableArray<double> optimum)
    {
        var severe = BigM.In(model).FindAll(entry => entry.IsSevere);
        var switched = severe.SelectMany(entry => model.Rows.ColumnsOf(entry.Row).ToArray());
        var mostUsed = switched.Select(j => Math.Abs(optimum[j])).DefaultIfEmpty().Max();
        severe.RemoveAll(entry => entry.Ratio < BigM.LeastRatio * mostUsed);
        if (severe.MaxBy(entry => entry.Ratio) is not { } worst)
            return null;

        var others = severe.Count > 1 ? $" (one of {severe.Count} such coefficients)" : "";
        return Invariant.Text(
            $"In row {Verifier.NameOfRow(model, worst.Row)}, the integer '{model.VariableNames[worst.Variable]}' has "
                + $"the coefficient {worst.Coefficient:G6}{others}, too large for a solver to be trusted with. "
                + $"Every solution is verified with its integers rounded, but a better one may be missed. "
                + $"Lower the coefficient to the most that the row can need."
        );
    }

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
