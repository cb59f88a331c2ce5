namespace NearOpt.Formats;

/// <summary>Reads sums of terms into the objective or into the next row.</summary>
internal sealed class LpTerms(
    LineReader lines,
    LpCursor cursor,
    LpScanner scanner,
    LpOutline outline,
    ParsedModel model
)
{
    public const string MissingSignRemedy = "Look for a missing sign, a space in a name, or a misspelt heading.";

    // Words such as 2x that were read as a product. The same word must not be a name elsewhere.
    private readonly HashSet<string> products = [];

    /// <summary>Reads up to the first word that no sign joins to the sum. The sum may be empty.</summary>
    public (double Constant, bool HasVariables) Read(bool isObjective, bool stopsAtLineEndIfConstant = false)
    {
        var constant = 0.0;
        var hasVariables = false;
        if (cursor.Next[0] is '<' or '>' or '=' || outline.AtHeading)
            return (constant, hasVariables);
        for (double? sign = scanner.ReadSign() ?? 1; sign is not null; sign = scanner.ReadSign())
        {
            if (outline.AtHeading)
                throw cursor.Expected("a term after the sign", "Remove the sign, or complete the term.");
            var number = scanner.ReadNumber();
            var endsHere = stopsAtLineEndIfConstant && !hasVariables && cursor.RestOfLine.IsEmpty;
            if (number is null || (!endsHere && VariableFollows()))
            {
                Add(isObjective, sign.Value * (number ?? ReadJoinedCoefficient()));
                hasVariables = true;
                continue;
            }
            constant += sign.Value * number.Value;
            if (endsHere)
                break;
        }
        if (hasVariables && !double.IsFinite(constant))
            throw lines.Error("a term is infinite, which only a bound may be. Check the data behind it.");
        return (constant, hasVariables);
    }

    /// <summary>Refuses a name that was earlier read as a coefficient and a variable.</summary>
    public ReadOnlySpan<char> ReadName()
    {
        var name = scanner.ReadName();
        if (products.Count > 0 && products.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name))
        {
            throw lines.Error(
                $"{Words.Quote(name)} is a name here, but a number times a variable earlier. "
                    + "Rename it, or put a space after the number."
            );
        }
        return name;
    }

    private bool VariableFollows()
    {
        if (cursor.Next[0] == '*')
        {
            cursor.Skip(1);
            return true;
        }
        if (LpWords.IsOperator(cursor.Next[0]))
            return false;
        var startsStatement = outline.AtHeading || (cursor.StartsLine && scanner.PeekLabel() > 0);
        return !startsStatement;
    }

    // The format says that 2x is a product, yet some writers let names such as 2_storey through.
    private double ReadJoinedCoefficient()
    {
        var text = cursor.Next;
        var length = LpWords.NumberLength(text);
        if (length == 0 || cursor.IsGurobi || model.Variables.Contains(scanner.PeekName()))
            return 1;
        var rest = text[length..];
        var name = rest[..LpWords.NameLength(rest, onlyBlanksEnd: false)];
        if (name.IsEmpty || LpWords.ContinuesNumber(name) || (name[0] == '_' && !model.Variables.Contains(name)))
            return 1;
        if (name[0] != '_' && !char.IsLetter(name[0]))
        {
            throw cursor.Expected(
                "a number and a variable",
                "Write a term as '2.5 x', without fractions or parentheses."
            );
        }
        products.GetAlternateLookup<ReadOnlySpan<char>>().Add(text[..(length + name.Length)]);
        cursor.Skip(length);
        return Numbers.Read(text[..length], lines);
    }

    private void Add(bool isObjective, double coefficient)
    {
        var column = model.Variables.FindOrAdd(ReadName());
        if (cursor.RestOfLine is ['*', .. var factor] && LpWords.NumberLength(factor.SkipBlanks()) > 0)
            throw lines.Error("a number follows its variable. Write the coefficient first, as in '2 x'.");
        if (cursor.RestOfLine is ['*' or '^', ..])
            throw Unsupported.Quadratic.At(lines);
        if (!double.IsFinite(coefficient))
        {
            throw lines.Error(
                $"the coefficient of {model.Variables[column].Quoted} is infinite, which only a bound may be. "
                    + "Check the data behind it."
            );
        }
        if (isObjective)
            model.Variables[column].Cost += coefficient;
        else
            model.Entries.Add(model.RowCount, column, coefficient);
    }
}
