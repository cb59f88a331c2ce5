namespace NearOpt.Formats;

/// <summary>
/// Follows the headings of an LP file, and tells them from variables with names such as <c>gen</c> and <c>bin</c>.
/// </summary>
internal sealed class LpOutline(LineReader lines, LpCursor cursor, VariableTable variables)
{
    private int headingIndent;
    private int? statementIndent;

    public LpHeading Current { get; private set; } = new("", LpSection.Objective);

    /// <summary>Whether a heading comes next.</summary>
    public bool AtHeading => Peek(out _) is not null;

    /// <summary>Takes the Minimize or Maximize that opens the file.</summary>
    public ObjectiveSense ReadSense()
    {
        var sense = LpSections.MatchSense(cursor.Next, out var length)
            ?? throw cursor.Expected("Minimize or Maximize", @"Start comments with '\'.");
        headingIndent = cursor.Indent;
        cursor.Skip(length);
        return cursor.RestOfLine.StartsWith("multi-objective", StringComparison.OrdinalIgnoreCase)
            ? throw Unsupported.MultiObjective.At(lines)
            : sense;
    }

    /// <summary>Takes any headings before the next statement. False once it has taken End.</summary>
    public bool MoveToStatement()
    {
        while (Peek(out var length) is { } heading)
        {
            (Current, statementIndent) = (heading, null);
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
        var after = cursor.Next[length..].SkipBlanks();
        var isIndented = cursor.Indent > headingIndent;
        if (variables.Contains(cursor.Next[..length]))
            return after.IsEmpty && !isIndented && !IsListedVariable(heading, cursor.Next[..length]) ? heading : null;
        if (after is [':' or '<' or '>' or '=', ..] || after.StartsWithWord("free"))
            return null;
        if (Current.Section == LpSection.Objective && heading.Section == LpSection.Rows)
            return heading;
        // The first statement may share its heading's line, but only a bound then starts with a sign.
        var isTerm = after is ['+' or '-', ..]
            ? heading.Section != LpSection.Bounds || isIndented
            : Current.Section == LpSection.Objective && isIndented;
        return isTerm ? null : heading;
    }

    // PuLP and JuMP list integers without an indent, but spell their headings out. HiGHS shortens its headings, but
    // indents.
    private bool IsListedVariable(LpHeading heading, ReadOnlySpan<char> word)
    {
        if (
            Current.Section is not (LpSection.Integers or LpSection.Binaries)
            || heading.Section == LpSection.End
            || statementIndent > headingIndent
        )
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
