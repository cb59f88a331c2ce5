using System.Globalization;

namespace NearOpt.Infrastructure;

/// <summary>
/// The CSV table of the key <c>labels</c>. It is read as spreadsheets save it: in any encoding that a model may have,
/// with commas, semicolons or tabs, with a decimal comma, and with columns in any order or of the user's own.
/// </summary>
public static class LabelTable
{
    private const long MostBytes = 256 << 20;

    private static readonly string[] Columns = ["variable", "technology", "place", "period", "size"];

    /// <summary>The lines of the table, each with its line end.</summary>
    public static IEnumerable<string> Format(IEnumerable<VariableLabel> labels) =>
        labels
            .Select(label =>
                Csv.Line([
                    Csv.Text(label.Variable),
                    Csv.Text(label.Technology),
                    Csv.Text(label.Place),
                    Csv.Text(label.Period),
                    Csv.Number(label.Size),
                ])
            )
            .Prepend(Csv.Line(Columns));

    /// <exception cref="InputException">The file exists, or cannot be written.</exception>
    public static void Write(string path, IEnumerable<VariableLabel> labels)
    {
        if (Path.Exists(path))
            throw new InputException($"{path} exists, and may hold your edits. Remove it, or choose another name.");
        Disk.Write(path, file => file.Write(string.Concat(Format(labels))));
    }

    /// <exception cref="InputException">With every line that is wrong.</exception>
    internal static List<VariableLabel> Read(string path)
    {
        var rows = RowsOf(path);
        string[] header = [.. rows.FirstOrDefault().Cells?.Select(cell => cell.ToLowerInvariant()) ?? []];
        if (Columns[..2].FirstOrDefault(column => !header.Contains(column)) is { } missing)
            throw new InputException(
                $"{path} has no column '{missing}'. Its first line must name the columns: {string.Join(", ", Columns)}."
            );

        var problems = new Problems(path);
        var labels = rows.Skip(1)
            .Select(row => problems.Try<VariableLabel?>(() => LabelOf(row.Line, row.Cells, header), null))
            .ToList();
        problems.ThrowIfAny();
        return [.. labels.OfType<VariableLabel>()];
    }

    private static VariableLabel LabelOf(int line, string[] cells, string[] header)
    {
        if (Cell("variable").Length == 0)
            throw new InputException($"line {line} names no variable.");
        if (cells.Skip(header.Length).Any(cell => cell.Length > 0))
            throw new InputException(
                $"line {line} has more cells than the first. Put a name that holds a comma in quotes."
            );
        return new(Cell("variable"), Cell("technology"))
        {
            Place = Cell("place"),
            Period = Cell("period"),
            Size = SizeOf(Cell("size"), line),
        };

        string Cell(string column) => Unmarked(cells.ElementAtOrDefault(Array.IndexOf(header, column)) ?? "");
    }

    private static string Unmarked(string cell) => cell is ['\'', .. var rest] && Csv.Text(rest) == cell ? rest : cell;

    // In 1,000 the comma may be a decimal sign or part the thousands, so that form is refused.
    private static double SizeOf(string cell, int line)
    {
        if (cell.Length == 0)
            return 1;
        var isAmbiguous = cell.Split(',') is [not "0", { Length: 3 }];
        var isNumber = double.TryParse(
            cell.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var size
        );
        return isNumber && !isAmbiguous && double.IsFinite(size) && size > 0
            ? size
            : throw new InputException(
                $"line {line}: the size '{cell}' must be a number above 0, such as 1000 or 2.5."
            );
    }

    private static List<(int Line, string[] Cells)> RowsOf(string path)
    {
        var text = TextFile.ReadAllText(path, MostBytes);
        var lines = text.Split('\n');
        var first = Array.FindIndex(lines, line =>
            line.Trim().Length > 0 && !line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        );
        if (first < 0)
            return [];
        var separator = ",;\t".MaxBy(sign => lines[first].Count(letter => letter == sign));
        try
        {
            var rows = Csv.Parse(string.Join('\n', lines[first..]), separator);
            return
            [
                .. rows.Select((cells, k) => (Line: first + k + 1, Cells: Array.ConvertAll(cells, cell => cell.Trim())))
                    .Where(row => row.Cells.Any(cell => cell.Length > 0)),
            ];
        }
        catch (CsvHelper.CsvFormatException error)
        {
            throw new InputException($"{path} is not a CSV table: {error.Message}", error);
        }
    }
}
