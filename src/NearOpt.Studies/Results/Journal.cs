using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Studies;

/// <summary>One line of <c>journal.jsonl</c>: a search, or an end of an axis.</summary>
internal sealed record JournalLine(SearchEntry? Search = null, RangeEnd? End = null);

/// <summary>The append-only record from which a run resumes. It holds what the CSV files have no column for.</summary>
internal static class Journal
{
    private static readonly JsonSerializerOptions Json = new(RunManifest.Json)
    {
        WriteIndented = false,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static string Format(JournalLine line) => JsonSerializer.Serialize(line, Json) + "\n";

    /// <summary>The lines up to the first that is torn; none if there is no journal.</summary>
    public static List<JournalLine> Read(string folder, int axes)
    {
        var (path, lines) = (Path.Combine(folder, ResultFiles.Journal), new List<JournalLine>());
        if (!File.Exists(path))
            return lines;
        using var reader = new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        );
        while (reader.ReadLine() is { } text && Parse(text) is { } line && Fits(line, axes))
            lines.Add(line);
        return lines;
    }

    private static bool Fits(JournalLine line, int axes) =>
        line.Search is { } search
            ? (search.Weights.IsEmpty || search.Weights.Length == axes)
                && (search.Point.IsEmpty || search.Point.Length == axes)
            : line.End is { Axis: >= 0 } end && end.Axis < axes;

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
