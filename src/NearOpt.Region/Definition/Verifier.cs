namespace NearOpt.Infrastructure;

/// <summary>The one definition of "verified". It trusts no solver and no plugin.</summary>
public static class Verifier
{
    public const double Tolerance = 1e-6,
        IntegerTolerance = 1e-5;

    /// <summary>The first way in which the values break the model; null if there is none.</summary>
    public static string? FaultOf(LinearModel model, ReadOnlySpan<double> values)
    {
        if (values.Length != model.VariableCount)
            return $"it has {values.Length} values for {model.VariableCount} variables";
        for (var j = 0; j < values.Length; j++)
        {
            if (!double.IsFinite(values[j]) || !IsWithin(model.Lower[j], values[j], model.Upper[j], 1))
                return FormattableString.Invariant(
                    $"'{model.VariableNames[j]}' is {values[j]}, outside [{model.Lower[j]}, {model.Upper[j]}]"
                );
            if (model.IsInteger[j] && Math.Abs(values[j] - Math.Round(values[j])) > IntegerTolerance)
                return FormattableString.Invariant($"'{model.VariableNames[j]}' is {values[j]}, not a whole number");
        }
        var rows = model.Rows;
        for (var i = 0; i < model.RowCount; i++)
        {
            double sum = 0,
                size = 1;
            for (var k = rows.Starts[i]; k < rows.Starts[i + 1]; k++)
            {
                var term = rows.Values[k] * values[rows.Columns[k]];
                sum += term;
                size = Math.Max(size, Math.Abs(term));
            }
            if (!IsWithin(model.RowLower[i], sum, model.RowUpper[i], size))
            {
                var row = model.RowNames[i] is { Length: > 0 } name ? $"'{name}'" : $"{i + 1}";
                return FormattableString.Invariant(
                    $"row {row} is {sum}, outside [{model.RowLower[i]}, {model.RowUpper[i]}]"
                );
            }
        }
        return null;
    }

    public static bool IsWithin(double lower, double value, double upper, double size) =>
        value >= lower - Tolerance * Math.Max(size, Math.Abs(lower))
        && value <= upper + Tolerance * Math.Max(size, Math.Abs(upper));

    /// <summary>
    /// The values without solver noise: integers rounded, bounds met, specks zeroed. They still need verifying.
    /// </summary>
    public static double[] Tidy(LinearModel model, ReadOnlySpan<double> values)
    {
        var tidy = values.ToArray();
        for (var j = 0; j < Math.Min(tidy.Length, model.VariableCount); j++)
        {
            var value = Math.Abs(tidy[j]) < 1e-11 ? 0 : tidy[j];
            if (model.IsInteger[j] && Math.Abs(value - Math.Round(value)) <= IntegerTolerance)
                value = Math.Round(value);
            if (IsWithin(model.Lower[j], value, model.Upper[j], 1))
                value = Math.Max(model.Lower[j], Math.Min(model.Upper[j], value));

            // Adding zero turns -0 into 0.
            tidy[j] = value + 0.0;
        }
        return tidy;
    }
}
