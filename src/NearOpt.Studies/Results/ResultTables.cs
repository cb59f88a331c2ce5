using System.Globalization;
using System.Text.Json;

namespace NearOpt.Studies;

/// <summary>A row of <c>alternatives.csv</c>.</summary>
internal sealed record AlternativeRow(int Id, double Objective, ImmutableArray<double> Point);

/// <summary>A row of <c>ranges.csv</c>. An open end is an infinity.</summary>
internal sealed record RangeRow(double Optimum, double Min, double Max);

/// <summary>The columns of a run's CSV files, written and read in one place.</summary>
internal static class ResultTables
{
    private static readonly Dictionary<Outcome, string> Words = Enum.GetValues<Outcome>()
        .ToDictionary(outcome => outcome, outcome => JsonNamingPolicy.KebabCaseLower.ConvertName(outcome.ToString()));

    public static string AlternativesHeader(IEnumerable<string> axes) =>
        Csv.Line(["id", "objective", .. axes.Select(Csv.Text)]);

    public static string SearchesHeader(IEnumerable<string> axes) =>
        Csv.Line(["search", "outcome", "alternative", "seconds", .. axes.Select(Csv.Text)]);

    public static string Format(AlternativeRow row) =>
        Csv.PlainLine([Csv.Number(row.Id), Csv.Number(row.Objective), .. row.Point.Select(Csv.Number)]);

    /// <summary>A row that stands for no weighted sum has zeros for weights.</summary>
    public static string Format(int number, SearchEntry entry, int axes) =>
        Csv.PlainLine([
            Csv.Number(number),
            Words[entry.Outcome],
            entry.Alternative is { } id ? Csv.Number(id) : "",
            entry.Seconds.ToString("0.######", CultureInfo.InvariantCulture),
            .. entry.Weights.IsEmpty ? Enumerable.Repeat("0", axes) : entry.Weights.Select(Csv.Number),
        ]);

    public static void WriteRanges(TextWriter writer, IEnumerable<string> axes, IEnumerable<RangeRow> rows)
    {
        writer.Write("axis,optimum,min,max\n");
        foreach (var (axis, row) in axes.Zip(rows))
            writer.Write(Csv.Line([Csv.Text(axis), Csv.Number(row.Optimum), Csv.Number(row.Min), Csv.Number(row.Max)]));
    }

    public static List<AlternativeRow> ReadAlternatives(string folder, int axes) =>
        Read(folder, ResultFiles.Alternatives, 2 + axes, cells => new AlternativeRow(
            int.Parse(cells[0], CultureInfo.InvariantCulture),
            Csv.ParseNumber(cells[1]),
            Numbers(cells, 2)
        ));

    /// <summary>Without points and bounds, which the file does not hold.</summary>
    public static List<SearchEntry> ReadSearches(string folder, int axes) =>
        Read(folder, ResultFiles.Searches, 4 + axes, cells => new SearchEntry(
            Words.ContainsValue(cells[1])
                ? Words.First(word => word.Value == cells[1]).Key
                : throw new FormatException($"'{cells[1]}' is no outcome."),
            Numbers(cells, 4),
            []
        )
        {
            Alternative = cells[2].Length > 0 ? int.Parse(cells[2], CultureInfo.InvariantCulture) : null,
            Seconds = Csv.ParseNumber(cells[3]),
        });

    public static List<RangeRow> ReadRanges(string folder) =>
        Read(folder, ResultFiles.Ranges, 4, cells => new RangeRow(
            Csv.ParseNumber(cells[1]),
            Csv.ParseNumber(cells[2]),
            Csv.ParseNumber(cells[3])
        ));

    private static ImmutableArray<double> Numbers(string[] cells, int first) =>
        [.. cells.Skip(first).Select(Csv.ParseNumber)];

    private static List<T> Read<T>(string folder, string name, int width, Func<string[], T> parse)
    {
        var (path, rows) = (Path.Combine(folder, name), new List<T>());
        try
        {
            foreach (var cells in File.Exists(path) ? Csv.Rows(path) : [])
                rows.Add(
                    cells.Length == width
                        ? parse(cells)
                        : throw new FormatException($"It has {cells.Length} columns, not {width}.")
                );
            return rows;
        }
        catch (Exception error)
            when (error
                    is FormatException
                        or OverflowException
                        or InvalidDataException
                        or NotSupportedException
                        or IOException
                        or UnauthorizedAccessException
            )
        {
            throw new InputException(
                $"{path}, line {rows.Count + 2}: {error.Message} Running the same experiment into this folder again restores the file.",
                error
            );
        }
    }
}
