namespace NearOpt.Formats;

/// <summary>Reads the sums of an LP file.</summary>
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

    /// <summary>The terms with a variable that the last <see cref="Read"/> found, in order.</summary>
    public List<(int Column, double Coefficient)> Latest { get; } = [];

    /// <summary>
    /// Reads up to the first word that no sign joins to the sum, and gives its constant. It may be empty.
    /// </summary>
    /// <param name="stopsAtLineEndIfConstant">For a sum that may be a row's last number.</param>
    /// <param name="readBracket">Reads a quadratic part, given the sign before it. Null in a row.</param>
    public double Read(bool stopsAtLineEndIfConstant = false, Action<double>? readBracket = null)
    {
        Latest.Clear();
        var constant = 0.0;
        if (cursor.Next[0] is '<' or '>' or '=' || outline.AtHeading)
            return constant;
        for (double? sign = scanner.ReadSign() ?? 1; sign is not null; sign = ReadNextSign())
        {
            if (cursor.Next[0] == '[' && readBracket is not null)
            {
                readBracket(sign.Value);
                continue;
            }
            if (outline.AtHeading)
                throw cursor.Expected("a term after the sign", "Remove the sign, or complete the term.");
            var number = scanner.ReadNumber();
            var endsHere = stopsAtLineEndIfConstant && Latest.Count == 0 && cursor.RestOfLine.IsEmpty;
            if (number is null || (!endsHere && VariableFollows()))
            {
                ReadVariable(sign.Value * (number ?? ReadJoinedCoefficient()));
                continue;
            }
            constant += sign.Value * number.Value;
            if (endsHere)
                break;
        }
        if (Latest.Count > 0 && !double.IsFinite(constant))
            throw lines.Error("a term is infinite, which only a bound may be. Check the data behind it.");
        return constant;
    }

    /// <summary>Refuses a name that was earlier read as a coefficient and a variable.</summary>
    public ReadOnlySpan<char> ReadName(bool inBrackets = false)
    {
        var name = scanner.ReadName(inBrackets);
        if (products.Count > 0 && products.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name))
        {
            throw lines.Error(
                $"{Words.Quote(name)} is a name here, but a number times a variable earlier. "
                    + "Rename it, or put a space after the number."
            );
        }
        return name;
    }

    /// <summary>Takes the 2 of 2x, or else gives 1. Some writers let names such as 2_storey through.</summary>
    public double ReadJoinedCoefficient()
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

    // A bracket needs no sign before it.
    private double? ReadNextSign() => scanner.ReadSign() ?? (cursor.Next[0] == '[' ? 1 : null);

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

    private void ReadVariable(double coefficient)
    {
        if (cursor.Next[0] is '[' or '*' or '^')
            throw MisplacedProduct();
        var column = model.Variables.FindOrAdd(ReadName());
        if (cursor.RestOfLine is ['*', .. var factor] && LpWords.NumberLength(factor.SkipBlanks()) > 0)
            throw lines.Error("a number follows its variable. Write the coefficient first, as in '2 x'.");
        if (cursor.RestOfLine is ['*' or '^', ..])
            throw MisplacedProduct();
        if (!double.IsFinite(coefficient))
        {
            throw lines.Error(
                $"the coefficient of {model.Variables[column].Quoted} is infinite, which only a bound may be. "
                    + "Check the data behind it."
            );
        }
        Latest.Add((column, coefficient));
    }

    private InputException MisplacedProduct() =>
        outline.Current.Section == LpSection.Objective
            ? lines.Error($"a product or a bracket is out of place. {LpObjective.QuadraticForm}")
            : Unsupported.QuadraticRows.At(lines);
}
