namespace NearOpt.Formats;

/// <summary>
/// Takes the parts of an LP statement one at a time. The caller says what it expects, because the place decides what a
/// word is.
/// </summary>
internal sealed class LpScanner(LineReader lines, LpCursor cursor)
{
    public const string IndicatorForm = "Write an indicator row as 'name: open = 1 -> x + y <= 5'.";

    /// <summary>The characters of the <c>name:</c> that comes next, the colon included; 0 when there is none.</summary>
    public int PeekLabel()
    {
        var text = cursor.Next;
        // A label that stands apart may hold anything.
        var word = text[..Math.Min(text.Length, Limits.NameLength)].FirstWord();
        var length = word.EndsWith(':') ? word.Length - 1 : LpWords.NameLength(text, cursor.IsGurobi);
        var rest = text[length..].SkipBlanks();
        return rest.StartsWith(':') ? text.Length - rest.Length + 1 : 0;
    }

    /// <summary>Empty when there is no label.</summary>
    public string ReadLabel(bool isRow)
    {
        var length = PeekLabel();
        if (length == 0 && isRow && cursor.IsGurobi)
            length = GurobiLabelLength(cursor.Next);
        var label = length == 0 ? "" : cursor.Next[..(length - 1)].TrimEnd().ToString();
        cursor.Skip(length);
        return label;
    }

    /// <summary>Takes any run of signs. Null when there is none.</summary>
    public double? ReadSign()
    {
        double? sign = null;
        while (cursor.Next is ['+' or '-', ..] text)
        {
            if (text.StartsWith("->"))
                throw MisplacedArrow();
            sign = (sign ?? 1) * (text[0] == '-' ? -1 : 1);
            cursor.Skip(1);
        }
        return sign;
    }

    public Comparison? ReadComparison()
    {
        var (comparison, length) = cursor.Next switch
        {
            ['<', '-', '>', ..] => throw Unsupported.Equivalences.At(lines),
            ['<', '=', ..] or ['=', '<', ..] => (Comparison.AtMost, 2),
            ['>', '=', ..] or ['=', '>', ..] => (Comparison.AtLeast, 2),
            ['=', '=', ..] => (Comparison.Equal, 2),
            ['<', ..] => (Comparison.AtMost, 1),
            ['>', ..] => (Comparison.AtLeast, 1),
            ['=', ..] => (Comparison.Equal, 1),
            _ => ((Comparison?)null, 0),
        };
        cursor.Skip(length);
        return comparison;
    }

    /// <summary>Takes an unsigned number or infinity, if it is a whole word.</summary>
    public double? ReadNumber()
    {
        var text = cursor.Next;
        var length = LpWords.NumberLength(text);
        if (length == 0 && text[0] is 'i' or 'I' && Numbers.IsInfinity(PeekName()))
            length = PeekName().Length;
        if (length == 0 || !LpWords.IsBoundary(text[length..]))
            return null;
        cursor.Skip(length);
        return Numbers.Read(text[..length], lines);
    }

    /// <summary>Takes a signed number or infinity, which must come next.</summary>
    public double ReadValue()
    {
        var sign = ReadSign() ?? 1;
        var number = ReadNumber() ?? throw Numbers.NotANumber(cursor.Next.FirstWord(), lines);
        return sign * number;
    }

    /// <summary>Empty when no name comes next.</summary>
    public ReadOnlySpan<char> PeekName() => cursor.Next[..LpWords.NameLength(cursor.Next, cursor.IsGurobi)];

    /// <summary>Takes a variable's name, which must come next. Valid until the next call.</summary>
    public ReadOnlySpan<char> ReadName(bool inBrackets)
    {
        var name = inBrackets ? LpWords.BeforeClosingBracket(PeekName()) : PeekName();
        CheckName(name);
        cursor.Skip(name.Length);
        return name;
    }

    public InputException MisplacedArrow() => lines.Error($"'->' does not follow a condition. {IndicatorForm}");

    // Gurobi labels every row, and some versions keep the spaces in a label.
    private static int GurobiLabelLength(ReadOnlySpan<char> text) =>
        1 + (text.TrimEnd().EndsWith(':') ? text.LastIndexOf(':') : text.IndexOf(": "));

    private void CheckName(ReadOnlySpan<char> name)
    {
        if (name.IsEmpty)
            throw cursor.Expected("a variable", "Look for a missing term or a stray sign.");
        var digits = LpWords.NumberLength(name);
        if (name.Is("nan") || Numbers.IsDash(name[0]) || (digits > 0 && LpWords.ContinuesNumber(name[digits..])))
            throw Numbers.NotANumber(name, lines);
        if (digits == name.Length || Numbers.IsInfinity(name))
        {
            throw cursor.Expected(
                "a variable",
                "LP cannot have names that read as numbers: put a letter before each, or export MPS. "
                    + "If it is meant as a number, look for a missing sign, or a space inside a number."
            );
        }
        if (name[0] == '(' && (!name.Contains(')') || name.ContainsAny('+', '-')))
            throw lines.Error("LP files cannot group terms in parentheses. Multiply them out.");
    }
}
