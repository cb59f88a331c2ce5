namespace NearOpt.Formats;

/// <summary>The sections of an LP file that give variables their bounds and types.</summary>
internal sealed class LpBounds(LpCursor cursor, LpScanner scanner, LpTerms terms, ParsedModel model)
{
    private const string Forms =
        "Write a bound as 'x <= 5', '1 <= x <= 5' or 'x free', and anything else under 'Subject To'.";
    private readonly List<int> binaries = [];

    public static Comparison Reverse(Comparison comparison) =>
        comparison switch
        {
            Comparison.AtMost => Comparison.AtLeast,
            Comparison.AtLeast => Comparison.AtMost,
            _ => comparison,
        };

    public void ReadBound()
    {
        var number = cursor.Next[0] is '+' or '-' ? scanner.ReadValue() : scanner.ReadNumber();
        var before = number is null
            ? null
            : (Comparison?)(scanner.ReadComparison() ?? throw cursor.Expected("'<=', '>=' or '='", Forms));
        var column = model.Bounded(terms.ReadName());
        if (before is not null)
            Apply(column, Reverse(before.Value), number!.Value);
        if (cursor.RestOfLine.StartsWithWord("free") && before is null)
        {
            Free(column);
            cursor.Skip("free".Length);
        }
        else if (scanner.ReadComparison() is { } after)
        {
            if (before is not null && (after != before || after == Comparison.Equal))
                throw cursor.Expected("two comparisons that point the same way", Forms);
            Apply(column, after, scanner.ReadValue());
        }
        else if (before is null)
        {
            throw cursor.Expected("'<=', '>=', '=' or 'free'", Forms);
        }
    }

    public void ReadInteger(bool isBinary)
    {
        var column = model.Bounded(terms.ReadName());
        model.Variables[column].IsInteger = true;
        if (isBinary)
            binaries.Add(column);
    }

    /// <summary>
    /// Keeps binaries within 0 and 1. A tighter bound stands, whichever section came first: it is how writers fix a
    /// binary.
    /// </summary>
    public void Finish()
    {
        foreach (var column in binaries)
        {
            ref var variable = ref model.Variables[column];
            (variable.Lower, variable.Upper) = (Math.Max(variable.Lower ?? 0, 0), Math.Min(variable.Upper ?? 1, 1));
        }
    }

    // CBC and CLP write a variable that has only an upper bound as 'x <= 5' and then 'x Free'.
    private void Free(int column)
    {
        ref var variable = ref model.Variables[column];
        variable.Lower = double.NegativeInfinity;
        if (variable.Upper < double.PositiveInfinity)
            model.Warnings.Add(
                $"{Words.Quote(variable.Name)} is declared free after its upper bound. The upper bound was kept, as CBC means it; some solvers drop it."
            );
    }

    private void Apply(int column, Comparison comparison, double value)
    {
        if (comparison != Comparison.AtMost)
            model.Variables.SetLower(column, value);
        if (comparison != Comparison.AtLeast)
            model.Variables.SetUpper(column, value);
    }
}
