namespace NearOpt.Formats;

/// <summary>Where the names and numbers of an LP file end.</summary>
internal static class LpWords
{
    // How far past an operator a closing bracket is sought. Every unclosed bracket costs that much again.
    private const int BracketReach = 255;

    public static bool IsOperator(char c) => c is '+' or '-' or '<' or '>' or '=' or ':' or '*' or '^';

    /// <summary>
    /// The length of the name that the text starts with. Operators end a name, except within its brackets, as in
    /// <c>flow[a-b,1:2]</c>, and except in a file where only blanks do. The result passes the limit on names by at most
    /// one.
    /// </summary>
    public static int NameLength(ReadOnlySpan<char> text, bool onlyBlanksEnd)
    {
        if (text.IsEmpty || IsOperator(text[0]) || text[0] is '[' or ']')
            return 0;
        var (length, depth, firstInside) = (0, 0, -1);
        for (; length < text.Length && length <= Limits.NameLength && !Words.IsBlank(text[length]); length++)
        {
            var c = text[length];
            if (c is '[' or '(' or '{')
                depth++;
            else if (c is ']' or ')' or '}' && depth > 0)
                firstInside = --depth == 0 ? -1 : firstInside;
            else if (onlyBlanksEnd || !IsOperator(c))
                continue;
            else if (depth == 0 || (firstInside >= 0 && length - firstInside > BracketReach))
                break;
            else if (firstInside < 0)
                firstInside = length;
        }
        return firstInside < 0 ? length : firstInside;
    }

    /// <summary>The length of the unsigned number that the text starts with; 0 when there is none.</summary>
    public static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = Digits(text);
        if (text[length..] is ['.', .. var fraction] && length + Digits(fraction) > 0)
            length += 1 + Digits(fraction);
        if (length == 0 || text[length..] is not ['e' or 'E', .. var exponent])
            return length;
        var sign = exponent is ['+' or '-', ..] ? 1 : 0;
        return Digits(exponent[sign..]) is > 0 and var digits ? length + 1 + sign + digits : length;
    }

    /// <summary>Whether a word ends where this text begins.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text) =>
        text.IsEmpty || Words.IsBlank(text[0]) || IsOperator(text[0]) || text[0] == '[';

    private static int Digits(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count : text.Length;
}
