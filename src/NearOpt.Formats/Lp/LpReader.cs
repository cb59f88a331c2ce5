namespace NearOpt.Formats;

/// <summary>Reads the sections and statements of a CPLEX LP file.</summary>
internal sealed class LpReader
{
    private const string MissingSign = "Look for a missing sign, a space in a name, or a misspelt heading.";
    private readonly LineReader lines;
    private readonly ParsedModel model;
    private readonly LpCursor cursor;
    private readonly LpScanner scanner;
    private readonly LpOutline outline;
    private readonly LpTerms terms;
    private readonly LpBounds bounds;

    private LpReader(LineReader lines)
    {
        (this.lines, model) = (lines, new(lines));
        cursor = new(lines, model);
        scanner = new(lines, cursor);
        outline = new(lines, cursor, model.Variables);
        terms = new(lines, cursor, scanner, outline, model);
        bounds = new(cursor, scanner, terms, model);
    }

    public static ParsedModel Read(LineReader lines) => new LpReader(lines).ReadSections();

    private ParsedModel ReadSections()
    {
        ReadObjective();
        while (outline.MoveToStatement())
            ReadStatement(outline.Current);
        if (cursor.MoveToWord())
            throw lines.Error(
                $"{Words.Quote(cursor.RestOfLine)} comes after 'End'. Keep one model in the file, with 'End' as its last line."
            );
        bounds.Finish();
        return model;
    }

    private void ReadStatement(LpHeading heading)
    {
        if (heading.Section == LpSection.Rows)
            ReadRow();
        else if (heading.Section == LpSection.Bounds)
            bounds.ReadBound();
        else if (heading.Section is LpSection.Integers or LpSection.Binaries)
            bounds.ReadInteger(isBinary: heading.Section == LpSection.Binaries);
        else if (heading.Refusal is not null)
            throw heading.Refusal.At(lines);
        else if (cursor.Next[0] == '[')
            throw Unsupported.Quadratic.At(lines);
        else if (
            LpSections.MatchSense(cursor.Next, out var length) is not null
            && cursor.Next[length..].SkipBlanks().IsEmpty
        )
            throw Unsupported.MultiObjective.At(lines);
        else
            throw cursor.Expected("'+', '-' or 'Subject To' after the objective", MissingSign);
    }

    private void ReadObjective()
    {
        model.Sense = outline.ReadSense();
        if (!outline.AtHeading)
            scanner.ReadLabel(isRow: false);
        // Read before it is added to, because a comment among the terms may change the model's constant.
        var constant = terms.Read(isObjective: true).Constant;
        model.Constant += constant;
    }

    private void ReadRow()
    {
        var (line, name) = (lines.Number, scanner.ReadLabel(isRow: true));
        if (cursor.Next.StartsWith("S1::") || cursor.Next.StartsWith("S2::"))
            throw Unsupported.Sos.At(lines);
        var left = terms.Read(isObjective: false);
        var comparison = scanner.ReadComparison()
            ?? throw (
                cursor.Next[0] == '['
                    ? Unsupported.Quadratic.At(lines)
                    : cursor.Expected("'+', '-', '<=', '>=' or '='", MissingSign)
            );
        var (lower, upper) = left.HasVariables
            ? Limit(comparison, ReadRightHandSide() - left.Constant)
            : ReadAfterNumber(left.Constant, comparison);
        if (cursor.RestOfLine is ['-', '>', ..] or ['<', '-', '>', ..])
            throw Unsupported.Indicators.At(lines);
        if (!cursor.RestOfLine.IsEmpty && !cursor.StartsLine && scanner.PeekLabel() == 0)
            throw cursor.Expected(
                "the end of the row",
                "Keep every variable on the left and one number on the right, and start each row on a new line."
            );
        model.AddRow(name, lower, upper, line);
    }

    private double ReadRightHandSide()
    {
        if (cursor.Next.StartsWithWord("S1") || cursor.Next.StartsWithWord("S2"))
            throw Unsupported.Sos.At(lines);
        if (model.Variables.Contains(scanner.PeekName()))
            throw cursor.Expected("a number", "Move every variable to the left of the row.");
        return scanner.ReadValue();
    }

    // A range, 1 <= x + y <= 5; a reversed row, 1 <= x + y; or a row without variables, 0 >= -1.
    private (double Lower, double Upper) ReadAfterNumber(double number, Comparison comparison)
    {
        if (cursor.Next[0] is '<' or '>' or '=' || outline.AtHeading)
            throw cursor.Expected("a number or a term", "Complete the row.");
        var middle = terms.Read(isObjective: false, stopsAtLineEndIfConstant: true);
        if (!middle.HasVariables && cursor.RestOfLine is not ['<' or '>', ..])
            return Limit(comparison, middle.Constant - number);
        var first = Limit(LpBounds.Reverse(comparison), number - middle.Constant);
        if (scanner.ReadComparison() is not { } second)
            return first;
        if (second != comparison || second == Comparison.Equal)
            throw lines.Error("the two comparisons of a range differ. Write it as 'lower <= terms <= upper'.");
        var last = Limit(second, scanner.ReadValue() - middle.Constant);
        return (Math.Max(first.Lower, last.Lower), Math.Min(first.Upper, last.Upper));
    }

    private static (double Lower, double Upper) Limit(Comparison comparison, double value) =>
        (
            comparison == Comparison.AtMost ? double.NegativeInfinity : value,
            comparison == Comparison.AtLeast ? double.PositiveInfinity : value
        );
}
