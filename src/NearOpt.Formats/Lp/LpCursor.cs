namespace NearOpt.Formats;

/// <summary>
/// A position in an LP file that moves over blanks, comments and line breaks. It acts on the comments that carry
/// meaning.
/// </summary>
internal sealed class LpCursor(LineReader lines, ParsedModel model)
{
    private int position,
        end;

    /// <summary>The blanks before the current line's first word.</summary>
    public int Indent { get; private set; }

    /// <summary>
    /// Whether Gurobi wrote the file. It sets blanks around every operator, and lets names hold operators.
    /// </summary>
    public bool IsGurobi { get; private set; }

    /// <summary>Whether the next word is the first on its line. Moves to that word.</summary>
    public bool StartsLine => !Next.IsEmpty && position == Indent;

    /// <summary>
    /// What is left of the current line, without its comment. Valid until the cursor leaves the line.
    /// </summary>
    public ReadOnlySpan<char> RestOfLine => lines.Line[position..end];

    /// <summary>The rest of the line that holds the next word; never empty.</summary>
    public ReadOnlySpan<char> Next =>
        MoveToWord()
            ? RestOfLine
            : throw lines.Error(
                "the file ends before 'End', so it is probably truncated. Export or copy it again, or add 'End' as its last line."
            );

    /// <summary>Passes some characters of the current line, and the blanks after them.</summary>
    public void Skip(int count) => position = end - RestOfLine[count..].SkipBlanks().Length;

    /// <summary>False at the end of the file.</summary>
    public bool MoveToWord()
    {
        while (position == end)
        {
            position = end = 0;
            if (!lines.MoveNext())
                return false;
            var line = lines.Line;
            end = line.IndexOf('\\') is >= 0 and var comment ? comment : line.Length;
            if (end < line.Length)
                ReadComment(line[end..]);
            Skip(0);
            Indent = position;
        }
        return true;
    }

    public InputException Expected(string what, string remedy) =>
        lines.Error($"expected {what}, but found {Words.Quote(Next.FirstWord())}. {remedy}");

    private void ReadComment(ReadOnlySpan<char> comment)
    {
        IsGurobi |= comment.Contains("LP format - for model browsing", StringComparison.OrdinalIgnoreCase);
        // GLPK has no other place for the objective's constant.
        if (!comment.StartsWith(@"\*"))
            return;
        comment = comment[2..];
        foreach (var word in (ReadOnlySpan<string>)["constant", "term", "="])
        {
            comment = comment.SkipBlanks();
            if (!comment.StartsWithWord(word))
                return;
            comment = comment[word.Length..];
        }
        model.Constant += Numbers.ReadFinite(comment.SkipBlanks().FirstWord().TrimEnd(@"*\"), lines);
    }
}
