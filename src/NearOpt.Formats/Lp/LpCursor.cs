namespace NearOpt.Formats;

/// <summary>A position in an LP file that moves over blanks, comments and line breaks.</summary>
internal sealed class LpCursor(LineReader lines, LpComments comments)
{
    private int position;

    // Where the current line or the text before its comment ends.
    private int end;

    /// <summary>The blanks before the current line's first word.</summary>
    public int Indent { get; private set; }

    /// <inheritdoc cref="LpComments.IsGurobi"/>
    public bool IsGurobi => comments.IsGurobi;

    /// <summary>Whether the next word is the first on its line. Moves to that word.</summary>
    public bool StartsLine => !Next.IsEmpty && position == Indent;

    /// <summary>
    /// What is left of the current line, without its comment. Valid until the cursor leaves the line.
    /// </summary>
    public ReadOnlySpan<char> RestOfLine => lines.Line[position..end];

    /// <summary>The rest of the line that holds the next word; never empty.</summary>
    public ReadOnlySpan<char> Next => MoveToWord() ? RestOfLine : throw Truncated();

    /// <summary>Passes some characters of the current line, and the blanks after them.</summary>
    public void Skip(int count) => position = end - RestOfLine[count..].SkipBlanks().Length;

    /// <summary>False at the end of the file.</summary>
    public bool MoveToWord()
    {
        while (position == end)
        {
            if (!MoveToNextLine())
                return false;
        }
        return true;
    }

    public InputException Expected(string what, string remedy) =>
        lines.Error($"expected {what}, but found {Words.Quote(Next.FirstWord())}. {remedy}");

    private bool MoveToNextLine()
    {
        position = 0;
        end = 0;
        if (!lines.MoveNext())
            return false;
        var line = lines.Line;
        var comment = line.IndexOf('\\');
        end = comment < 0 ? line.Length : comment;
        if (comment >= 0)
            comments.Read(line[comment..]);
        Skip(0);
        Indent = position;
        return true;
    }

    private InputException Truncated() =>
        lines.Error(
            "the file ends before 'End', so it is probably truncated. "
                + "Export or copy it again, or add 'End' as its last line."
        );
}
