namespace NearOpt.Formats.Tests;

/// <summary>Writes a model in one layout of MPS.</summary>
/// <param name="Gap">What parts the fields; null for fixed columns.</param>
/// <param name="Set">The name of the RHS, RANGES and BOUNDS sets.</param>
/// <param name="RangeType">The type of a row with two bounds.</param>
/// <param name="Pairs">How many entries share a line.</param>
internal sealed record MpsWriter(string? Gap, string Set, char RangeType, int Pairs)
{
    public string Write(LinearModel model)
    {
        var rows = Enumerable
            .Range(0, model.RowCount)
            .Select(i => Row(model.RowNames[i], model.RowLower[i], model.RowUpper[i]))
            .ToArray();
        var variables = Enumerable.Range(0, model.VariableCount).ToArray();
        var columns = model.Rows.Transpose(model.VariableCount);
        return string.Join(
            '\n',
            [
                "NAME          random",
                $"OBJSENSE{(Pairs == 1 ? "\n" : "")} {model.Sense}",
                "ROWS",
                Line("N", "obj"),
                .. rows.Select(row => Line($"{row.Type}", row.Name)),
                "COLUMNS",
                .. variables.SelectMany(Column),
                "RHS",
                .. Entries(Set, [("obj", -model.Constant), .. rows.Select(row => (row.Name, row.Side))]),
                "RANGES",
                .. Entries(Set, rows.Where(row => row.Range != 0).Select(row => (row.Name, row.Range))),
                "BOUNDS",
                .. variables.SelectMany(j =>
                    Bounds(model.VariableNames[j], model.Lower[j], model.Upper[j], model.IsInteger[j])
                ),
                "ENDATA",
            ]
        );

        IEnumerable<string> Column(int j)
        {
            var entries = columns
                .ColumnsOf(j)
                .ToArray()
                .Zip(columns.ValuesOf(j).ToArray(), (i, value) => (model.RowNames[i], value));
            var lines = Entries(model.VariableNames[j], entries.Prepend(("obj", model.Costs[j])));
            return model.IsInteger[j]
                ? [Line("", "M", "'MARKER'", "", "'INTORG'"), .. lines, Line("", "M", "'MARKER'", "", "'INTEND'")]
                : lines;
        }
    }

    private (string Name, char Type, double Side, double Range) Row(string name, double lower, double upper) =>
        (lower, upper) switch
        {
            _ when lower == upper => (name, 'E', lower, 0),
            (double.NegativeInfinity, _) => (name, 'L', Math.Min(upper, 1e30), 0),
            (_, double.PositiveInfinity) => (name, 'G', lower, 0),
            _ when RangeType == 'G' => (name, 'G', lower, upper - lower),
            _ => (name, RangeType, upper, lower - upper),
        };

    private string[] Bounds(string name, double lower, double upper, bool isInteger) =>
        (lower, upper) switch
        {
            (0, 1) when isInteger => [Line("BV", Set, name)],
            (double.NegativeInfinity, double.PositiveInfinity) => [Line("FR", Set, name)],
            _ when lower == upper => [Line("FX", Set, name, ModelText.Number(lower))],
            _ =>
            [
                double.IsInfinity(upper) ? Line("PL", Set, name) : Line("UP", Set, name, ModelText.Number(upper)),
                double.IsInfinity(lower) ? Line("MI", Set, name) : Line("LO", Set, name, ModelText.Number(lower)),
            ],
        };

    private IEnumerable<string> Entries(string name, IEnumerable<(string Row, double Value)> entries) =>
        entries
            .Chunk(Pairs)
            .Select(
                (chunk, k) =>
                    Line([
                        "",
                        Gap is null && k > 0 ? "" : name,
                        .. chunk.SelectMany(entry => new[] { entry.Row, ModelText.Number(entry.Value) }),
                    ])
            );

    private string Line(params string[] fields)
    {
        int[] starts = [1, 4, 14, 24, 39, 49];
        return Gap is null
            ? fields.Index().Aggregate("", (line, field) => line.PadRight(starts[field.Index]) + field.Item)
            : Gap + string.Join(Gap, fields);
    }
}
