namespace NearOpt.Formats;

/// <summary>
/// Follows the headings of an LP file, and tells them from variables with names such as <c>gen</c> and <c>bin</c>.
/// </summary>
internal sealed class LpOutline(LineReader lines, LpCursor cursor, VariableTable variables)
{
    private int headingIndent;

    // Null until the current section has a statement.
    private int? statementIndent;

    public LpHeading Current { get; private set; } = new("", LpSection.Objective);

    /// <summary>Whether a heading comes next.</summary>
    public bool AtHeading => Peek(out _) is not null;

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
        while (Peek(out var length) is { } heading)
        {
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

    private LpHeading? Peek(out int length)
    {
        length = 0;
        if (!cursor.StartsLine || LpSections.Match(cursor.Next, out length) is not { } heading)
            return null;
        var word = cursor.Next[..length];
        var after = cursor.Next[length..].SkipBlanks();
        var isHeading = variables.Contains(word)
            ? after.IsEmpty && !IsIndented && !IsListedVariable(heading, word)
            : !IsNewName(heading, after);
        return isHeading ? heading : null;
    }

    /// <summary>Whether what follows a heading's word shows it to be a label, or a variable not yet met.</summary>
    private bool IsNewName(LpHeading heading, ReadOnlySpan<char> after)
    {
        if (after is [':' or '<' or '>' or '=', ..] || after.StartsWithWord("free"))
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
        var inList = Current.Section is LpSection.Integers or LpSection.Binaries;
        if (!inList || heading.Section == LpSection.End || statementIndent > headingIndent)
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
