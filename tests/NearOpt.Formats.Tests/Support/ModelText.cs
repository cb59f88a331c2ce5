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
        var variables = Enumerable.Range(0, model.VariableCount).ToArray();
        var objective = variables.Where(j => model.Costs[j] != 0).Select(j => Term(model.Costs[j], j));
        return string.Join(
            " | ",
            [
                $"{(model.Sense == ObjectiveSense.Minimize ? "min" : "max")} {Sum(model.Constant == 0 ? objective : objective.Append(Number(model.Constant)))}",
                .. Enumerable.Range(0, model.RowCount).Select(Row),
                .. variables
                    .Where(j => model.IsInteger[j] || model.Lower[j] != 0 || model.Upper[j] != double.PositiveInfinity)
                    .Select(Variable),
            ]
        );

        string Term(double value, int j) => $"{Number(value)} {model.VariableNames[j]}";

        string Row(int i) =>
            $"{model.RowNames[i]}: {Sum(model.Rows.ValuesOf(i).ToArray().Zip(model.Rows.ColumnsOf(i).ToArray(), Term))} "
            + Interval(model.RowLower[i], model.RowUpper[i]);

        string Variable(int j) =>
            $"{model.VariableNames[j]} {Interval(model.Lower[j], model.Upper[j])}{(model.IsInteger[j] ? " int" : "")}";
    }

    public static string Number(double value) =>
        double.IsInfinity(value) ? (value < 0 ? "-inf" : "inf") : value.ToString("R", CultureInfo.InvariantCulture);

    private static string Interval(double lower, double upper) => $"in [{Number(lower)}, {Number(upper)}]";

    private static string Sum(IEnumerable<string> terms) => string.Join(" + ", terms.DefaultIfEmpty("0"));
}
