namespace NearOpt.Formats;

/// <summary>The sections of an LP file that hold rows.</summary>
internal sealed class LpRows(
    LineReader lines,
    LpCursor cursor,
    LpScanner scanner,
    LpOutline outline,
    LpTerms terms,
    ParsedModel model
)
{
    public void Read()
    {
        var line = lines.Number;
        var name = scanner.ReadLabel(isRow: true);
        if (cursor.Next.StartsWith("S1::") || cursor.Next.StartsWith("S2::"))
            throw Unsupported.Sos.At(lines);
        var left = terms.Read(isObjective: false);
        var comparison = scanner.ReadComparison() ?? throw MissingComparison();
        var (lower, upper) = left.HasVariables
            ? comparison.Interval(ReadRightHandSide() - left.Constant)
            : ReadAfterNumber(left.Constant, comparison);
        CheckEndOfRow();
        model.AddRow(name, lower, upper, line);
    }

    private InputException MissingComparison() =>
        cursor.Next[0] == '['
            ? Unsupported.Quadratic.At(lines)
            : cursor.Expected("'+', '-', '<=', '>=' or '='", LpTerms.MissingSignRemedy);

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
            return comparison.Interval(middle.Constant - number);
        var first = comparison.Reversed().Interval(number - middle.Constant);
        if (scanner.ReadComparison() is not { } second)
            return first;
        if (second != comparison || second == Comparison.Equal)
            throw lines.Error("the two comparisons of a range differ. Write it as 'lower <= terms <= upper'.");
        var last = second.Interval(scanner.ReadValue() - middle.Constant);
        return (Math.Max(first.Lower, last.Lower), Math.Min(first.Upper, last.Upper));
    }

    private void CheckEndOfRow()
    {
        if (cursor.RestOfLine.StartsWith("->") || cursor.RestOfLine.StartsWith("<->"))
            throw Unsupported.Indicators.At(lines);
        if (
            cursor.RestOfLine.IsEmpty
            || cursor.StartsLine
            || scanner.PeekLabel() > 0
            || outline.AtHeadingAfterStatement
        )
            return;
        throw cursor.Expected(
            "the end of the row",
            "Keep every variable on the left and one number on the right, and start each row on a new line."
        );
    }
}
