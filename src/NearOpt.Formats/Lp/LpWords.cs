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
        var longest = Math.Min(text.Length, Limits.NameLength + 1);
        var length = 0;
        var depth = 0;
        // The first operator within brackets that are still open. If they never close, the name ends there.
        int? enclosedOperator = null;
        for (; length < longest && !Words.IsBlank(text[length]); length++)
        {
            var c = text[length];
            if (c is '[' or '(' or '{')
            {
                depth++;
            }
            else if (c is ']' or ')' or '}' && depth > 0)
            {
                depth--;
                if (depth == 0)
                    enclosedOperator = null;
            }
            else if (!onlyBlanksEnd && IsOperator(c))
            {
                enclosedOperator ??= length;
                if (depth == 0 || length - enclosedOperator > BracketReach)
                    break;
            }
        }
        return enclosedOperator ?? length;
    }

    /// <summary>The name up to a <c>]</c> that it did not open, as in <c>x[1]]/2</c>.</summary>
    public static ReadOnlySpan<char> BeforeClosingBracket(ReadOnlySpan<char> name)
    {
        var depth = 0;
        for (var k = 0; k < name.Length; k++)
        {
            if (name[k] == '[')
                depth++;
            else if (name[k] == ']' && --depth < 0)
                return name[..k];
        }
        return name;
    }

    /// <summary>The length of the unsigned number that the text starts with; 0 when there is none.</summary>
    public static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = Digits(text);
        if (text[length..] is ['.', .. var fraction] && length + Digits(fraction) > 0)
            length += 1 + Digits(fraction);
        return length == 0 ? 0 : length + ExponentLength(text[length..]);
    }

    /// <summary>Whether a word ends where this text begins.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text) =>
        text.IsEmpty || Words.IsBlank(text[0]) || IsOperator(text[0]) || text[0] == '[';

    /// <summary>Whether the text, which follows some digits, goes on as a number does in some country.</summary>
    public static bool ContinuesNumber(ReadOnlySpan<char> text) => text is [',' or '.' or '\'', ..];

    private static int ExponentLength(ReadOnlySpan<char> text)
    {
        if (text is not ['e' or 'E', ..])
            return 0;
        var start = text is [_, '+' or '-', ..] ? 2 : 1;
        var digits = Digits(text[start..]);
        return digits == 0 ? 0 : start + digits;
    }

    private static int Digits(ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAnyExceptInRange('0', '9');
        return end < 0 ? text.Length : end;
    }
}
