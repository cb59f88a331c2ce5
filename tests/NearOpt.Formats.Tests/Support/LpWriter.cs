namespace NearOpt.Formats.Tests;

/// <summary>Writes a model in one layout of LP.</summary>
/// <param name="Gap">What surrounds an operator.</param>
/// <param name="Break">What comes before a term's sign.</param>
/// <param name="Infinity">How a missing bound is spelt.</param>
/// <param name="Headings">For minimise, maximise, rows, bounds, integers and the end.</param>
internal sealed record LpWriter(string Gap, string Break, string Infinity, string[] Headings)
{
    public string Head { get; init; } = "";

    public bool ConstantInComment { get; init; }

    public string Write(LinearModel model)
    {
        var variables = Enumerable.Range(0, model.VariableCount).ToArray();
        // Zero costs too, so that the variables are first met in their order.
        var objective = string.Concat(variables.Select(j => Term(model.Costs[j], model.VariableNames[j])));
        var constant = ConstantInComment
            ? $"\n\\* constant term = {Number(model.Constant)} *\\"
            : Signed(model.Constant);
        return string.Join(
            '\n',
            [
                Head + Headings[(int)model.Sense],
                $" obj:{objective}{constant}",
                Headings[2],
                .. Enumerable.Range(0, model.RowCount).Select(i => Row(model, i)),
                Headings[3],
                .. variables.Select(j => Bound(model.VariableNames[j], model.Lower[j], model.Upper[j])),
                Headings[4],
                .. variables.Where(j => model.IsInteger[j]).Select(j => $" {model.VariableNames[j]}"),
                Headings[5],
            ]
        );
    }

    private string Row(LinearModel model, int i)
    {
        var terms = string.Concat(
            model
                .Rows.ValuesOf(i)
                .ToArray()
                .Zip(model.Rows.ColumnsOf(i).ToArray(), (value, j) => Term(value, model.VariableNames[j]))
        );
        terms = terms.Length > 0 ? terms : Term(0, model.VariableNames[0]);
        return $" {model.RowNames[i]}:{Compare(terms, model.RowLower[i], model.RowUpper[i])}";
    }

    private string Compare(string terms, double lower, double upper) =>
        (lower, upper) switch
        {
            _ when lower == upper => $"{terms}{Gap}={Gap}{Number(lower)}",
            (_, double.PositiveInfinity) => $"{terms}{Gap}>={Gap}{Number(lower)}",
            (double.NegativeInfinity, _) => $"{terms}{Gap}<={Gap}{Number(upper)}",
            _ => $"{Gap}{Number(lower)}{Gap}<={terms}{Gap}<={Gap}{Number(upper)}",
        };

    private string Bound(string name, double lower, double upper) =>
        (lower, upper) switch
        {
            (double.NegativeInfinity, double.PositiveInfinity) => $" {name} free",
            (0, >= 0) => $" {name}{Gap}<={Gap}{Number(upper)}",
            _ when lower == upper => $" {name}{Gap}={Gap}{Number(lower)}",
            _ => $" {Number(lower)}{Gap}<={Gap}{name}{Gap}<={Gap}{Number(upper)}",
        };

    private string Term(double value, string name) =>
        Math.Abs(value) == 1 ? $"{Sign(value)}{name}" : $"{Signed(value)} {name}";

    private string Signed(double value) => Sign(value) + Number(Math.Abs(value));

    private string Sign(double value) => $"{Break}{(value < 0 ? '-' : '+')}{Gap}";

    private string Number(double value) => ModelText.Number(value).Replace("inf", Infinity, StringComparison.Ordinal);
}
