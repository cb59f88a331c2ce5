namespace NearOpt.Formats;

/// <summary>
/// Follows the headings of an LP file, and tells them from variables with names such as <c>gen</c> and <c>bin</c>.
/// </summary>
internal sealed class LpOutline(LineReader lines, LpCursor cursor, VariableTable variables)
{
    private int headingIndent;

    // Null until the current section has a statement.
    private int? statementIndent;

    // Whether the file has shown that it does not keep its headings to the starts of lines.
    private bool hasHeadingWithinLine;

    public LpHeading Current { get; private set; } = new("", LpSection.Objective);

    /// <summary>Whether a heading comes next, where a statement could also go on with a variable.</summary>
    public bool AtHeading => Peek(afterStatement: false, out _) is not null;

    /// <summary>Whether a heading comes next, where a statement has just ended.</summary>
    public bool AtHeadingAfterStatement => Peek(afterStatement: true, out _) is not null;

    private bool IsIndented => cursor.Indent > headingIndent;

    /// <summary>Takes the Minimize or Maximize that opens the file.</summary>
    public ObjectiveSense ReadSense()
    {
        var sense = Senses.Match(cursor.Next, out var length)
            ?? throw cursor.Expected("Minimize or Maximize", @"Start comments with '\'.");
        headingIndent = cursor.Indent;
        cursor.Skip(length);
        if (cursor.RestOfLine.StartsWith("multi-objective", StringComparison.OrdinalIgnoreCase))
            throw Unsupported.MultiObjective.At(lines);
        return sense;
    }

    /// <summary>Takes any headings before the next statement. False once it has taken End.</summary>
    public bool MoveToStatement()
    {
        while (Peek(afterStatement: true, out var length) is { } heading)
        {
            hasHeadingWithinLine |= !cursor.StartsLine;
            Current = heading;
            statementIndent = null;
            cursor.Skip(length);
            if (heading.Section == LpSection.End)
                return false;
            // Gurobi may add how lazy the rows are.
            if (heading.Text == "lazy constraints" && cursor.RestOfLine.TrimEnd() is "1" or "2" or "3")
                cursor.Skip(1);
        }
        statementIndent = cursor.Indent;
        return true;
    }

    private LpHeading? Peek(bool afterStatement, out int length)
    {
        length = 0;
        var startsLine = cursor.StartsLine;
        var mayBeHeading = startsLine || afterStatement || hasHeadingWithinLine || AtSubjectTo();
        if (!mayBeHeading || LpSections.Match(cursor.Next, out length) is not { } heading)
            return null;
        var word = cursor.Next[..length];
        var after = cursor.Next[length..].SkipBlanks();
        var isHeading = (variables.Contains(word), startsLine) switch
        {
            (true, true) => after.IsEmpty && !IsIndented && !IsListedVariable(heading, word),
            (true, false) => false,
            (false, true) => !IsNewName(heading, after),
            (false, false) => IsHeadingWithinLine(heading, after),
        };
        return isHeading ? heading : null;
    }

    // These two words cannot go on a sum, so they end it even after a constant.
    private bool AtSubjectTo() =>
        Current.Section == LpSection.Objective
        && cursor.Next.StartsWithWord("subject")
        && LpSections.Match(cursor.Next, out _) is not null;

    private bool IsHeadingWithinLine(LpHeading heading, ReadOnlySpan<char> after)
    {
        if (heading.Section == LpSection.End)
            return after.IsEmpty;
        if (
            MakesName(after)
            || (after is ['+' or '-', ..] && heading.Section is not (LpSection.Rows or LpSection.Bounds))
        )
            return false;
        // In a file that is laid out by lines, a word such as 'gen' is more likely a stray variable.
        var endsObjective = Current.Section == LpSection.Objective && heading.Section == LpSection.Rows;
        return hasHeadingWithinLine || endsObjective || !heading.IsShort;
    }

    private static bool MakesName(ReadOnlySpan<char> after) =>
        after is [':' or '<' or '>' or '=' or '*' or '^', ..] || after.StartsWithWord("free");

    /// <summary>Whether what follows a heading's word shows it to be a label, or a variable not yet met.</summary>
    private bool IsNewName(LpHeading heading, ReadOnlySpan<char> after)
    {
        if (MakesName(after))
            return true;
        var inObjective = Current.Section == LpSection.Objective;
        if (inObjective && heading.Section == LpSection.Rows)
            return false;
        // The first statement may share its heading's line, but only a bound then starts with a sign.
        if (after is ['+' or '-', ..])
            return heading.Section != LpSection.Bounds || IsIndented;
        return inObjective && IsIndented;
    }

    // PuLP and JuMP list integers without an indent, but spell their headings out. HiGHS shortens its headings, but
    // indents.
    private bool IsListedVariable(LpHeading heading, ReadOnlySpan<char> word)
    {
        if (!Current.ListsVariables || heading.Section == LpSection.End || statementIndent > headingIndent)
            return false;
        if (heading.IsShort && !Current.IsShort)
            return true;
        if (Current.IsShort && statementIndent is null)
            return false;
        throw lines.Error(
            $"{Words.Quote(word)} may be a heading or the variable of that name. Rename the variable, or export MPS."
        );
    }
}
