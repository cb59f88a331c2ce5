namespace NearOpt.Infrastructure;

/// <summary>The one definition of "verified". It trusts no solver and no plugin.</summary>
public static class Verifier
{
    /// <summary>The first way in which the values break the model; null if there is none.</summary>
    public static string? FaultOf(LinearModel model, ReadOnlySpan<double> values) =>
        values.Length != model.VariableCount
            ? $"it has {values.Length} values for {model.VariableCount} variables"
            : FaultOfVariables(model, values) ?? FaultOfRows(model, values) ?? Choices.FaultOf(model, values);

    /// <summary>Whether a value meets its bounds, to the tolerance times the bound or the size.</summary>
    public static bool IsWithin(double lower, double value, double upper, double size) =>
        value >= lower - Tolerances.Verification * Math.Max(size, Math.Abs(lower))
        && value <= upper + Tolerances.Verification * Math.Max(size, Math.Abs(upper));

    /// <summary>
    /// The values without solver noise: integers rounded, bounds met, near-zeros zeroed. They still need verifying.
    /// </summary>
    public static double[] Tidy(LinearModel model, ReadOnlySpan<double> values)
    {
        var tidy = values.ToArray();
        for (var j = 0; j < Math.Min(tidy.Length, model.VariableCount); j++)
        {
            var value = Math.Abs(tidy[j]) < Tolerances.Zero ? 0 : tidy[j];
            if (model.IsInteger[j] && IsWhole(value))
                value = Math.Round(value);
            if (IsWithin(model.Lower[j], value, model.Upper[j], 1))
                value = Math.Max(model.Lower[j], Math.Min(model.Upper[j], value));
            // Adding zero turns -0 into 0.
            tidy[j] = value + 0.0;
        }
        return tidy;
    }

    /// <summary>Whether a row holds with the integers rounded.</summary>
    internal static bool Holds(LinearModel model, int row, ReadOnlySpan<double> values, out double activity)
    {
        var rows = model.Rows;
        var size = 1.0;
        activity = 0;
        for (var k = rows.Starts[row]; k < rows.Starts[row + 1]; k++)
        {
            var j = rows.Columns[k];
            var term = rows.Values[k] * (model.IsInteger[j] ? Math.Round(values[j]) : values[j]);
            activity += term;
            size = Math.Max(size, Math.Abs(term));
        }
        return IsWithin(model.RowLower[row], activity, model.RowUpper[row], size);
    }

    internal static string NameOfRow(LinearModel model, int row) =>
        model.RowNames[row] is { Length: > 0 } name ? $"'{name}'" : $"{row + 1}";

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Tolerances.Integrality;

    private static string? FaultOfVariables(LinearModel model, ReadOnlySpan<double> values)
    {
        for (var j = 0; j < values.Length; j++)
        {
            var (name, lower, upper) = (model.VariableNames[j], model.Lower[j], model.Upper[j]);
            if (!double.IsFinite(values[j]) || !IsWithin(lower, values[j], upper, 1))
                return Invariant.Text($"'{name}' is {values[j]}, outside [{lower}, {upper}]");
            if (model.IsInteger[j] && !IsWhole(values[j]))
                return Invariant.Text($"'{name}' is {values[j]}, not a whole number");
        }
        return null;
    }

    private static string? FaultOfRows(LinearModel model, ReadOnlySpan<double> values)
    {
        for (var i = 0; i < model.RowCount; i++)
        {
            if (Holds(model, i, values, out var activity))
                continue;
            var rounded = Holds(model.Relaxed(), i, values, out _) ? " with its integers rounded" : "";
            return Invariant.Text(
                $"row {NameOfRow(model, i)} is {activity}{rounded}, outside [{model.RowLower[i]}, {model.RowUpper[i]}]"
            );
        }
        return null;
    }
}
