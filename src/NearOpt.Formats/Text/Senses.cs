namespace NearOpt.Formats;

/// <summary>The words for an objective's direction, which both formats share.</summary>
internal static class Senses
{
    private static readonly string[] Minimizing = ["minimize", "minimise", "minimum", "min"];
    private static readonly string[] Maximizing = ["maximize", "maximise", "maximum", "max"];

    /// <summary>The direction that the text starts with, if any, and the length of its word.</summary>
    public static ObjectiveSense? Match(ReadOnlySpan<char> text, out int length)
    {
        length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] == '_'))
            length++;
        var word = text[..length].ToString();
        if (Minimizing.Contains(word, StringComparer.OrdinalIgnoreCase))
            return ObjectiveSense.Minimize;
        return Maximizing.Contains(word, StringComparer.OrdinalIgnoreCase) ? ObjectiveSense.Maximize : null;
    }

    /// <summary>The direction, if the text holds nothing else.</summary>
    public static ObjectiveSense? MatchWhole(ReadOnlySpan<char> text) =>
        Match(text, out var length) is { } sense && text[length..].SkipBlanks().IsEmpty ? sense : null;
}
