namespace NearOpt.Solving;

/// <summary>
/// An integer's coefficient that dwarfs the rest of its inequality, as in <c>flow ≤ M·open</c>. Solvers take 1e-6 for
/// zero, so such a row leaks: M times that may flow with nothing open.
/// </summary>
/// <param name="Row">Its row.</param>
/// <param name="Variable">The integer.</param>
/// <param name="Coefficient">As in the model.</param>
/// <param name="Ratio">Its magnitude, over that of the coefficients that it switches.</param>
internal sealed record BigM(int Row, int Variable, double Coefficient, double Ratio)
{
    // From here on a leak is a hundredth of a unit.
    internal const double LeastRatio = 1e4;

    // From here on a whole unit leaks, and solvers' cuts and presolve go wrong too.
    private const double SevereRatio = 1e6;

    internal bool IsSevere => Ratio >= SevereRatio;

    /// <summary>Those of the integers that are not fixed, by row.</summary>
    internal static List<BigM> In(LinearModel model)
    {
        var found = new List<BigM>();
        var rows = model.HasIntegers ? model.RowCount : 0;
        for (var i = 0; i < rows; i++)
        {
            if (double.IsFinite(model.RowLower[i]) == double.IsFinite(model.RowUpper[i]))
                continue;
            var usual = UsualCoefficient(model, i);
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                var ratio = Math.Abs(model.Rows.Values[k]) / usual;
                if (ratio >= LeastRatio && CanSwitch(model, j, model.Rows.Values[k]))
                    found.Add(new(i, j, model.Rows.Values[k], ratio));
            }
        }
        return found;
    }

    // A count of units with an ordinary coefficient switches nothing, whatever unit the rest of its row is in.
    private static bool CanSwitch(LinearModel model, int variable, double coefficient)
    {
        var width = model.Upper[variable] - model.Lower[variable];
        return model.IsInteger[variable] && width > 0 && (width <= 1 || Math.Abs(coefficient) >= LeastRatio);
    }

    // The largest of a continuous variable, or in a row of integers the smallest.
    private static double UsualCoefficient(LinearModel model, int row)
    {
        var largest = 0.0;
        var smallest = double.PositiveInfinity;
        for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
        {
            var size = Math.Abs(model.Rows.Values[k]);
            if (!model.IsInteger[model.Rows.Columns[k]])
                largest = Math.Max(largest, size);
            else if (size > 0)
                smallest = Math.Min(smallest, size);
        }
        return largest > 0 ? largest : smallest;
    }
}
