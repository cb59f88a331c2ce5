using System.Buffers;

namespace NearOpt.Formats;

/// <summary>What separates words, and how they are compared and shown.</summary>
internal static class Words
{
    // About a line of a terminal.
    private const int QuotedLength = 100;

    // With what editors leave unseen: no-break and zero-width spaces, a stray byte-order mark, and the end-of-file mark
    // of DOS.
    private const string BlankCharacters = " \t\f\v\u001A\u00A0\u2009\u200B\u202F\u3000\uFEFF";
    private static readonly SearchValues<char> Blanks = SearchValues.Create(BlankCharacters);

    public static bool IsBlank(char c) => c is ' ' || (c is < ' ' or > '~' && Blanks.Contains(c));

    public static ReadOnlySpan<char> SkipBlanks(this ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < text.Length && IsBlank(text[count]))
            count++;
        return text[count..];
    }

    /// <summary>The text up to its first blank.</summary>
    public static ReadOnlySpan<char> FirstWord(this ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAny(Blanks);
        return end < 0 ? text : text[..end];
    }

    /// <summary>Compares with a keyword in any case, and in any culture.</summary>
    public static bool Is(this ReadOnlySpan<char> word, string keyword) =>
        word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the first word is this keyword. Looks no further, however long the text is.</summary>
    public static bool StartsWithWord(this ReadOnlySpan<char> text, string keyword) =>
        text[..Math.Min(text.Length, keyword.Length + 1)].FirstWord().Is(keyword);

    /// <summary>Text from a file, made short and safe for a terminal. Unseen characters show as their codes.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var shown = text[..Math.Min(text.Length, QuotedLength)].ToString();
        var ellipsis = text.Length > QuotedLength ? "..." : "";
        return $"'{string.Concat(shown.Select(Printable))}{ellipsis}'";
    }

    private static string Printable(char c)
    {
        if (c is ' ' or '\t')
            return " ";
        return char.IsControl(c) || IsBlank(c) ? $"<U+{(int)c:X4}>" : c.ToString();
    }
}
