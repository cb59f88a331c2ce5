using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace NearOpt.Studies;

/// <summary>The CSV dialect of result folders: commas, quotes where needed, and numbers that round-trip.</summary>
internal static class Csv
{
    public static string Number(double value) =>
        double.IsPositiveInfinity(value) ? "inf"
        : double.IsNegativeInfinity(value) ? "-inf"
        : (value + 0.0).ToString("R", CultureInfo.InvariantCulture);

    /// <exception cref="FormatException">The cell is not a number.</exception>
    public static double ParseNumber(string cell) =>
        cell switch
        {
            "inf" => double.PositiveInfinity,
            "-inf" => double.NegativeInfinity,
            _ => double.Parse(cell, NumberStyles.Float, CultureInfo.InvariantCulture),
        };

    /// <summary>A user's text, marked with an apostrophe where a spreadsheet would run it as a formula.</summary>
    public static string Text(string text) =>
        text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] ? "'" + text : text;

    /// <summary>One row, with its line end.</summary>
    public static string Line(IEnumerable<string> cells)
    {
        using var writer = new Sep(',').Writer(options => options with { WriteHeader = false, Escape = true }).ToText();
        using (var row = writer.NewRow())
        {
            foreach (var (index, cell) in cells.Index())
                row[index].Set(cell);
        }
        return writer.ToString().TrimEnd('\r', '\n') + "\n";
    }

    /// <summary>A row of numbers and fixed words, which never need quotes.</summary>
    public static string PlainLine(IEnumerable<string> cells) => string.Join(',', cells) + "\n";

    /// <summary>
    /// The rows of a file. A last row without its line end was cut off while being written, and is left out.
    /// </summary>
    /// <remarks>
    /// Sep's reader stops at 16 million characters a row, which the names of a large model's axes exceed.
    /// </remarks>
    public static IEnumerable<string[]> Rows(string path, bool withHeader = false)
    {
        using var file = new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        var (cells, cell, isQuoted, previous, skip) = (new List<string>(), new StringBuilder(), false, 0, !withHeader);
        for (int letter; (letter = file.Read()) >= 0; previous = letter)
        {
            if (letter == '"')
            {
                // A quote that reopens a cell at once stands for itself.
                cell.Append('"', !isQuoted && previous == '"' ? 1 : 0);
                isQuoted = !isQuoted;
            }
            else if (isQuoted || letter is not (',' or '\r' or '\n'))
                cell.Append((char)letter);
            else if (letter != '\r')
            {
                cells.Add(cell.ToString());
                cell.Clear();
                if (letter == ',')
                    continue;
                if (!skip && cells is not [""])
                    yield return [.. cells];
                (cells, skip) = ([], false);
            }
        }
    }
}
