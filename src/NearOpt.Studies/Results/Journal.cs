using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Studies;

/// <summary>The append-only record from which a run resumes. It holds what the CSV files have no column for.</summary>
internal static class Journal
{
    private static readonly JsonSerializerOptions Json = new(ResultJson.OneLine)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Format(JournalLine line) => JsonSerializer.Serialize(line, Json) + "\n";

    /// <summary>The lines up to the first that is torn; none if there is no journal.</summary>
    public static List<JournalLine> Read(string folder, int axes)
    {
        var lines = new List<JournalLine>();
        if (!ResultFiles.Has(folder, ResultFiles.Journal))
            return lines;
        using var reader = new StreamReader(Disk.OpenShared(Path.Combine(folder, ResultFiles.Journal)));
        while (reader.ReadLine() is { } text && Parse(text) is { } line && Fits(line, axes))
            lines.Add(line);
        return lines;
    }

    public static IEnumerable<SearchEntry> Searches(this IEnumerable<JournalLine> lines) =>
        lines.Select(line => line.Search).OfType<SearchEntry>();

    public static IEnumerable<Finding> Findings(this IEnumerable<JournalLine> lines) =>
        lines.Select(line => line.Finding).OfType<Finding>();

    private static bool Fits(JournalLine line, int axes)
    {
        if (line.Search is { } search)
            return IsNoneOrAll(search.Weights) && IsNoneOrAll(search.Point);
        if (line.Finding is { } finding)
            return finding.Curve?.Points.IsDefault != true && (finding.Front is not { } front || Fit(front));
        return line.End is { Axis: >= 0 } end && end.Axis < axes;

        bool Fit(Front front) => !front.Weights.IsDefault && !front.Levels.IsDefault && front.Weights.Length == axes;

        bool IsNoneOrAll(ImmutableArray<double> values) => values.IsEmpty || values.Length == axes;
    }

    private static JournalLine? Parse(string text)
    {
        try
        {
            return JsonSerializer.Deserialize<JournalLine>(text, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
