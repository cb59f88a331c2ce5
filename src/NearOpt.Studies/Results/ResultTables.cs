using System.Globalization;
using System.Text.Json;

namespace NearOpt.Studies;

/// <summary>A row of <c>ranges.csv</c>. An open end is an infinity.</summary>
internal sealed record RangeRow(double Optimum, double Min, double Max);

/// <summary>The columns of a run's CSV files, written and read back in one place.</summary>
internal static class ResultTables
{
    private static readonly string[] AlternativeColumns = ["id", "objective"];
    private static readonly string[] SearchColumns = ["search", "outcome", "alternative", "seconds"];
    private static readonly string[] RangeColumns = ["axis", "optimum", "min", "max"];

    private static readonly Dictionary<string, Outcome> Outcomes = Enum.GetValues<Outcome>().ToDictionary(WordFor);

    public static string AlternativesHeader(IEnumerable<string> axes) =>
        Csv.Line([.. AlternativeColumns, .. axes.Select(Csv.Text)]);

    public static string SearchesHeader(IEnumerable<string> axes) =>
        Csv.Line([.. SearchColumns, .. axes.Select(Csv.Text)]);

    public static string Format(AlternativeRow row) =>
        Csv.Line([Csv.Number(row.Id), Csv.Number(row.Objective), .. row.Point.Select(Csv.Number)]);

    /// <summary>A row that stands for no weighted sum has zeros for weights.</summary>
    public static string Format(int number, SearchEntry entry, int axes) =>
        Csv.Line([
            Csv.Number(number),
            WordFor(entry.Outcome),
            entry.Alternative is { } id ? Csv.Number(id) : "",
            entry.Seconds.ToString("0.######", CultureInfo.InvariantCulture),
            .. entry.Weights.IsEmpty ? Enumerable.Repeat("0", axes) : entry.Weights.Select(Csv.Number),
        ]);

    public static void WriteRanges(string folder, IEnumerable<string> axes, IEnumerable<RangeRow> rows)
    {
        Csv.Write(Path.Combine(folder, ResultFiles.Ranges), axes.Zip(rows, Cells).Prepend(RangeColumns));

        static string[] Cells(string axis, RangeRow row) =>
            [Csv.Text(axis), Csv.Number(row.Optimum), Csv.Number(row.Min), Csv.Number(row.Max)];
    }

    public static List<AlternativeRow> ReadAlternatives(string folder, int axes) =>
        Read(Path.Combine(folder, ResultFiles.Alternatives), AlternativeColumns.Length + axes, ParseAlternative);

    /// <summary>Without points and bounds, which the file does not hold.</summary>
    public static List<SearchEntry> ReadSearches(string folder, int axes) =>
        Read(Path.Combine(folder, ResultFiles.Searches), SearchColumns.Length + axes, ParseSearch);

    private static string WordFor(Outcome outcome) => JsonNamingPolicy.KebabCaseLower.ConvertName(outcome.ToString());

    private static AlternativeRow ParseAlternative(string[] cells) =>
        new(ParseId(cells[0]), Csv.ParseNumber(cells[1]), NumbersAfter(AlternativeColumns, cells));

    private static SearchEntry ParseSearch(string[] cells)
    {
        if (!Outcomes.TryGetValue(cells[1], out var outcome))
            throw new FormatException($"'{cells[1]}' is no outcome.");
        return new(outcome, NumbersAfter(SearchColumns, cells), [])
        {
            Alternative = cells[2].Length > 0 ? ParseId(cells[2]) : null,
            Seconds = Csv.ParseNumber(cells[3]),
        };
    }

    public static int ParseId(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);

    private static ImmutableArray<double> NumbersAfter(string[] columns, string[] cells) =>
        [.. cells.Skip(columns.Length).Select(Csv.ParseNumber)];

    public static List<T> Read<T>(string path, int width, Func<string[], T> parse)
    {
        var rows = new List<T>();
        try
        {
            foreach (var cells in File.Exists(path) ? Csv.Rows(path).Skip(1) : [])
            {
                if (cells.Length != width)
                    throw new FormatException($"It has {cells.Length} columns, not {width}.");
                rows.Add(parse(cells));
            }
            return rows;
        }
        catch (Exception error) when (IsDamage(error) || error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path}, line {rows.Count + 2}: {error.Message} "
                    + "Running the same experiment into this folder again restores the file.",
                error
            );
        }
    }

    private static bool IsDamage(Exception error) =>
        error is FormatException or OverflowException or CsvHelper.CsvFormatException;
}
