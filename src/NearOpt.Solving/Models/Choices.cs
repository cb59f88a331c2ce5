namespace NearOpt.Infrastructure;

/// <summary>A model's either-or choices as written: its SOS, indicator rows and semi-continuous variables.</summary>
public static class Choices
{
    /// <summary>How many the model has.</summary>
    public static int ChoiceCount(this LinearModel model) =>
        model.SpecialOrderedSets.Length + model.IndicatorRows.Length + model.SemiContinuousVariables.Length;

    /// <summary>Whether the model has any.</summary>
    public static bool HasChoices(this LinearModel model) => model.ChoiceCount() > 0;

    /// <summary>Whether it takes a MILP to solve the model, so that a mix of its solutions need not be one.</summary>
    public static bool IsDiscrete(this LinearModel model) => model.HasIntegers || model.HasChoices();

    /// <summary>A model that was derived from another, with that one's choices.</summary>
    public static LinearModel WithChoicesOf(this LinearModel derived, LinearModel model) =>
        derived.With(
            specialOrderedSets: model.SpecialOrderedSets,
            indicatorRows: model.IndicatorRows,
            semiContinuousVariables: model.SemiContinuousVariables
        );

    internal static bool Binds(this IndicatorRow row, ReadOnlySpan<double> values) =>
        Math.Round(values[row.Binary]) == (row.ActiveWhen ? 1 : 0);

    /// <summary>The first choice that the values break; null if there is none.</summary>
    internal static string? FaultOf(LinearModel model, ReadOnlySpan<double> values)
    {
        string? fault = null;
        foreach (var semi in model.SemiContinuousVariables)
            fault ??= FaultOf(model, semi, values[semi.Variable]);
        foreach (var set in model.SpecialOrderedSets)
            fault ??= FaultOf(model, set, values);
        foreach (var row in model.IndicatorRows)
            fault ??= FaultOf(model, row, values);
        return fault;
    }

    private static bool IsZero(double value) => Verifier.IsWithin(0, value, 0, 1);

    private static string? FaultOf(LinearModel model, SemiContinuousVariable semi, double value) =>
        IsZero(value) || Verifier.IsWithin(semi.Lower, value, semi.Upper, 1)
            ? null
            : Invariant.Text(
                $"'{model.VariableNames[semi.Variable]}' is {value}, neither 0 nor in [{semi.Lower}, {semi.Upper}]"
            );

    private static string? FaultOf(LinearModel model, SpecialOrderedSet set, ReadOnlySpan<double> values)
    {
        int? first = null;
        for (var k = 0; k < set.Variables.Length; k++)
        {
            if (IsZero(values[set.Variables[k]]))
                continue;
            first ??= k;
            if (k - first >= set.Type)
            {
                return $"'{model.VariableNames[set.Variables[first.Value]]}' and "
                    + $"'{model.VariableNames[set.Variables[k]]}' are both other than 0, "
                    + $"which the SOS{set.Type}{Quoted(set.Name)} forbids";
            }
        }
        return null;
    }

    private static string? FaultOf(LinearModel model, IndicatorRow row, ReadOnlySpan<double> values)
    {
        if (!row.Binds(values))
            return null;
        var activity = 0.0;
        var size = 1.0;
        foreach (var (variable, coefficient) in row.Columns.Zip(row.Values))
        {
            var term = coefficient * (model.IsInteger[variable] ? Math.Round(values[variable]) : values[variable]);
            activity += term;
            size = Math.Max(size, Math.Abs(term));
        }
        return Verifier.IsWithin(row.Lower, activity, row.Upper, size)
            ? null
            : Invariant.Text(
                $"the indicator row{Quoted(row.Name)}, which '{model.VariableNames[row.Binary]}' switches on, "
                    + $"is {activity}, outside [{row.Lower}, {row.Upper}]"
            );
    }

    private static string Quoted(string name) => name.Length > 0 ? $" '{name}'" : "";
}
