using System.Runtime.CompilerServices;

namespace NearOpt.Formats;

/// <summary>
/// Keeps the first warning of each kind and counts the rest, since a writer's habit repeats throughout a file.
/// </summary>
internal sealed class WarningList(LineReader lines)
{
    private readonly OrderedDictionary<string, (string First, int Others)> kinds = [];

    /// <summary>Warns of the current line. Messages from the same expression in the source are of one kind.</summary>
    public void Add(string message, [CallerArgumentExpression(nameof(message))] string kind = "") =>
        Add(lines.Number, message, kind);

    public void Add(long line, string message, [CallerArgumentExpression(nameof(message))] string kind = "") =>
        kinds[kind] = kinds.TryGetValue(kind, out var seen)
            ? (seen.First, seen.Others + 1)
            : (lines.At(line, message), 0);

    public IEnumerable<string> ToSentences() =>
        kinds.Values.Select(kind => kind.Others == 0 ? kind.First : $"{kind.First} ({kind.Others} more like it.)");
}
