namespace NearOpt.Formats;

/// <summary>The sections of an LP file that give variables their bounds and types.</summary>
internal sealed class LpBounds(LpCursor cursor, LpScanner scanner, LpTerms terms, ParsedModel model)
{
    private const string Forms =
        "Write a bound as 'x <= 5', '1 <= x <= 5' or 'x free', and anything else under 'Subject To'.";
    private readonly List<int> binaries = [];
    private readonly List<int> atMostOneByDefault = [];

    public void ReadBound()
    {
        var number = cursor.Next[0] is '+' or '-' ? scanner.ReadValue() : scanner.ReadNumber();
        if (number is null)
            ReadBoundFromName();
        else
            ReadBoundFromNumber(number.Value);
    }

    public void ReadInteger(bool upperDefaultsToOne)
    {
        var column = ReadWholeVariable();
        if (upperDefaultsToOne)
            atMostOneByDefault.Add(column);
    }

    public void ReadBinary() => binaries.Add(ReadWholeVariable());

    /// <summary>
    /// The variable's lower bound is its least value besides zero. Xpress gives that here, as 'x &gt;= 2'.
    /// </summary>
    public void ReadSemiContinuous(bool isInteger)
    {
        var column = isInteger ? ReadWholeVariable() : ReadVariable();
        model.Variables[column].IsSemiContinuous = true;
        if (cursor.RestOfLine is not ['>', ..])
            return;
        if (model.Variables[column].Lower is not (null or 0))
            throw cursor.Expected("no threshold for a variable with a lower bound", "Give only one of the two.");
        scanner.ReadComparison();
        model.Variables.SetLower(column, scanner.ReadValue());
    }

    /// <summary>
    /// Keeps binaries within 0 and 1. A tighter bound stands, whichever section came first: it is how writers fix a
    /// binary.
    /// </summary>
    public void Finish()
    {
        foreach (var column in atMostOneByDefault)
            model.Variables[column].Upper ??= 1;
        foreach (var column in binaries)
        {
            ref var variable = ref model.Variables[column];
            variable.Lower = Math.Max(variable.Lower ?? 0, 0);
            variable.Upper = Math.Min(variable.Upper ?? 1, 1);
        }
    }

    // 'x <= 5' or 'x free'.
    private void ReadBoundFromName()
    {
        var column = ReadVariable();
        if (cursor.RestOfLine.StartsWithWord("free"))
        {
            Free(column);
            cursor.Skip("free".Length);
            return;
        }
        var comparison = scanner.ReadComparison() ?? throw cursor.Expected("'<=', '>=', '=' or 'free'", Forms);
        Apply(column, comparison, scanner.ReadValue());
    }

    // '1 <= x' or '1 <= x <= 5'.
    private void ReadBoundFromNumber(double number)
    {
        var first = scanner.ReadComparison() ?? throw cursor.Expected("'<=', '>=' or '='", Forms);
        var column = ReadVariable();
        Apply(column, first.Reversed(), number);
        if (scanner.ReadComparison() is not { } second)
            return;
        if (second != first || second == Comparison.Equal)
            throw cursor.Expected("two comparisons that point the same way", Forms);
        Apply(column, second, scanner.ReadValue());
    }

    private int ReadVariable() => model.Variables.FindOrAddUnused(terms.ReadName());

    private int ReadWholeVariable()
    {
        var column = ReadVariable();
        model.Variables[column].IsInteger = true;
        return column;
    }

    // CBC and CLP write a variable that has only an upper bound as 'x <= 5' and then 'x Free'.
    private void Free(int column)
    {
        ref var variable = ref model.Variables[column];
        variable.Lower = double.NegativeInfinity;
        variable.Upper ??= double.PositiveInfinity;
        if (variable.Upper < double.PositiveInfinity)
        {
            model.Warnings.Add(
                $"{variable.Quoted} is declared free after its upper bound. "
                    + "The upper bound was kept, as CBC means it; some solvers drop it."
            );
        }
    }

    private void Apply(int column, Comparison comparison, double value)
    {
        if (comparison != Comparison.AtMost)
            model.Variables.SetLower(column, value);
        if (comparison != Comparison.AtLeast)
            model.Variables.SetUpper(column, value);
    }
}
