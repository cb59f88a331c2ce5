using System.Globalization;
using CsvHelper;

namespace NearOpt.Studies;

/// <summary>The CSV dialect of result folders: commas, quotes where needed, and numbers that round-trip.</summary>
internal static class Csv
{
    private static readonly CsvReaderOptions Reading = new() { Separator = ',', HasHeader = false };
    private static readonly CsvWriterOptions Writing = new() { NewLine = "\n" };

    public static string Number(double value) =>
        value switch
        {
            double.PositiveInfinity => "inf",
            double.NegativeInfinity => "-inf",
            0 => "0",
            _ => value.ToString("R", CultureInfo.InvariantCulture),
        };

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
    public static string Line(string[] cells)
    {
        using var line = new StringWriter(CultureInfo.InvariantCulture);
        using (var csv = CsvWriter.Create(line, Writing, leaveOpen: true))
            csv.WriteRecord(cells);
        return line.ToString();
    }

    /// <summary>Replaces a file with a table whose first row is its header.</summary>
    public static void Write(string path, IEnumerable<string[]> rows) => Disk.Write(path, writer =>
        {
            using var csv = CsvWriter.Create(writer, Writing, leaveOpen: true);
            foreach (var row in rows)
                csv.WriteRecord(row);
        });

    /// <summary>The rows of a text that a user has written.</summary>
    public static List<string[]> Parse(string text, char separator)
    {
        using var bytes = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(text));
        using var csv = CsvReader.Create(bytes, new() { Separator = separator, HasHeader = false });
        var rows = new List<string[]>();
        while (csv.Read())
            rows.Add([.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)]);
        return rows;
    }

    /// <summary>
    /// The rows of a file, the header first. A last row without its line end was cut off while being written, and is
    /// left out.
    /// </summary>
    public static IEnumerable<string[]> Rows(string path)
    {
        using var file = Disk.OpenShared(path);
        var length = file.Length;
        using var csv = CsvReader.Create(file, Reading, leaveOpen: true);
        while (csv.Read() && csv.ByteOffset + csv.RawRecord.Length < length)
            yield return [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)];
    }
}
