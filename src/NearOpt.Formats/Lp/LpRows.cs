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
            throw Unsupported.SosOutsideSection.At(lines);
        var constant = terms.Read();
        var comparison = ReadComparison();
        if (comparison == Comparison.Equal && TryReadSet(name))
            return;

        var limits = ReadLimits(constant, comparison);
        if (comparison == Comparison.Equal && cursor.Next.StartsWith("->"))
        {
            TakeAsCondition(limits.Lower);
            cursor.Skip("->".Length);
            limits = ReadLimits(terms.Read(), ReadComparison());
        }
        foreach (var (column, coefficient) in terms.Latest)
            model.Entries.Add(model.RowCount, column, coefficient);
        CheckEndOfRow();
        model.AddRow(name, limits.Lower, limits.Upper, line);
    }

    private Comparison ReadComparison() =>
        scanner.ReadComparison() ?? throw cursor.Expected("'+', '-', '<=', '>=' or '='", LpTerms.MissingSignRemedy);

    // Xpress writes a special ordered set as a row, '1 x + 2 y = S1', whose coefficients are the weights.
    private bool TryReadSet(string name)
    {
        if (cursor.Next[0] != 'S')
            return false;
        var word = cursor.Next.FirstWord();
        if (ParsedSets.TypeOf(word) is not { } type || model.Variables.Contains(word))
            return false;
        var set = model.Sets.Add(name, type);
        foreach (var (column, weight) in terms.Latest)
            model.Sets.AddMember(set, column, weight);
        cursor.Skip(word.Length);
        return true;
    }

    // The 'open = 1' of an indicator row, 'open = 1 -> x <= 5'.
    private void TakeAsCondition(double value)
    {
        if (terms.Latest is not [(var column, 1)])
            throw lines.Error($"the condition of an indicator row is not one variable. {LpScanner.IndicatorForm}");
        model.Indicators.Add(model.RowCount, column, value);
    }

    private (double Lower, double Upper) ReadLimits(double constant, Comparison comparison)
    {
        if (terms.Latest.Count == 0)
            return ReadAfterNumber(constant, comparison);
        if (model.Variables.Contains(scanner.PeekName()))
            throw cursor.Expected("a number", "Move every variable to the left of the row.");
        return comparison.Interval(scanner.ReadValue() - constant);
    }

    // A range, 1 <= x + y <= 5; a reversed row, 1 <= x + y; or a row without variables, 0 >= -1.
    private (double Lower, double Upper) ReadAfterNumber(double number, Comparison comparison)
    {
        if (cursor.Next[0] is '<' or '>' or '=' || outline.AtHeading)
            throw cursor.Expected("a number or a term", "Complete the row.");
        var constant = terms.Read(stopsAtLineEndIfConstant: true);
        if (terms.Latest.Count == 0 && cursor.RestOfLine is not ['<' or '>', ..])
            return comparison.Interval(constant - number);
        var first = comparison.Reversed().Interval(number - constant);
        if (scanner.ReadComparison() is not { } second)
            return first;
        if (second != comparison || second == Comparison.Equal)
            throw lines.Error("the two comparisons of a range differ. Write it as 'lower <= terms <= upper'.");
        var last = second.Interval(scanner.ReadValue() - constant);
        return (Math.Max(first.Lower, last.Lower), Math.Min(first.Upper, last.Upper));
    }

    private void CheckEndOfRow()
    {
        if (cursor.RestOfLine.StartsWith("<-"))
            throw Unsupported.Equivalences.At(lines);
        if (cursor.RestOfLine.StartsWith("->"))
            throw scanner.MisplacedArrow();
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
