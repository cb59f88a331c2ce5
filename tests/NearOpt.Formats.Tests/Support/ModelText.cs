using System.Globalization;

namespace NearOpt.Formats.Tests;

/// <summary>A model as one line of exact text, so that a test can state all of it.</summary>
internal static class ModelText
{
    /// <summary>
    /// As in <c>min 2 x + 5 | c: 1 x in [1, inf] | x in [0, 4] int</c>. Variables with the default bounds are not
    /// listed.
    /// </summary>
    public static string Of(LinearModel model)
    {
        var rows = Enumerable.Range(0, model.RowCount).Select(i => Row(model, i));
        var variables = Enumerable
            .Range(0, model.VariableCount)
            .Where(j => model.IsInteger[j] || model.Lower[j] != 0 || model.Upper[j] != double.PositiveInfinity)
            .Select(j => Variable(model, j));
        return string.Join(" | ", [Objective(model), .. rows, .. variables, .. Choices(model)]);
    }

    public static string Number(double value) =>
        value switch
        {
            double.NegativeInfinity => "-inf",
            double.PositiveInfinity => "inf",
            _ => value.ToString("R", CultureInfo.InvariantCulture),
        };

    private static string Objective(LinearModel model)
    {
        var sense = model.Sense == ObjectiveSense.Minimize ? "min" : "max";
        var priced = Enumerable.Range(0, model.VariableCount).Where(j => model.Costs[j] != 0);
        var products = model.QuadraticCosts.Select(term =>
            $"{Term(model, term.Coefficient, term.First)}*{model.VariableNames[term.Second]}"
        );
        var terms = priced.Select(j => Term(model, model.Costs[j], j)).Concat(products);
        return $"{sense} {Sum(model.Constant == 0 ? terms : terms.Append(Number(model.Constant)))}";
    }

    private static IEnumerable<string> Choices(LinearModel model)
    {
        var names = model.VariableNames;
        foreach (var semi in model.SemiContinuousVariables)
            yield return $"{names[semi.Variable]} is 0 or {Interval(semi.Lower, semi.Upper)}";
        foreach (var set in model.SpecialOrderedSets)
            yield return $"{set.Name}: S{set.Type} {string.Join(' ', set.Variables.Select(j => names[j]))}";
        foreach (var row in model.IndicatorRows)
        {
            var condition = $"{names[row.Binary]} = {(row.ActiveWhen ? 1 : 0)}";
            var terms = Terms(model, row.Values, row.Columns);
            yield return $"{row.Name}: {condition} -> {terms} {Interval(row.Lower, row.Upper)}";
        }
    }

    private static string Row(LinearModel model, int i)
    {
        var terms = Terms(model, model.Rows.ValuesOf(i).ToArray(), model.Rows.ColumnsOf(i).ToArray());
        return $"{model.RowNames[i]}: {terms} {Interval(model.RowLower[i], model.RowUpper[i])}";
    }

    private static string Variable(LinearModel model, int j) =>
        $"{model.VariableNames[j]} {Interval(model.Lower[j], model.Upper[j])}{(model.IsInteger[j] ? " int" : "")}";

    private static string Terms(LinearModel model, IEnumerable<double> values, IEnumerable<int> columns) =>
        Sum(values.Zip(columns, (value, j) => Term(model, value, j)));

    private static string Term(LinearModel model, double value, int j) => $"{Number(value)} {model.VariableNames[j]}";

    private static string Interval(double lower, double upper) => $"in [{Number(lower)}, {Number(upper)}]";

    private static string Sum(IEnumerable<string> terms) => string.Join(" + ", terms.DefaultIfEmpty("0"));
}
