namespace NearOpt.Formats;

internal enum LpSection
{
    Objective,
    Rows,
    Bounds,
    Generals,
    Integers,
    Binaries,
    SemiContinuous,
    SemiIntegers,
    Sets,
    Unsupported,
    End,
}

/// <summary>A heading of an LP file, in lower case. In the file, its words may be parted by any blanks.</summary>
internal sealed record LpHeading(string Text, LpSection Section, Unsupported? Refusal = null)
{
    /// <summary>Whether it is a short form, such as <c>gen</c> or <c>gens</c> for <c>generals</c>.</summary>
    public bool IsShort => Text.Length <= 4;

    /// <summary>Whether its section is a list of variables.</summary>
    public bool ListsVariables => Section is >= LpSection.Generals and <= LpSection.SemiIntegers;

    /// <summary>The characters that this heading takes at the start of the text; 0 when it is not there.</summary>
    public int LengthIn(ReadOnlySpan<char> text)
    {
        var rest = text;
        foreach (var expected in Text)
        {
            if (rest.IsEmpty)
                return 0;
            if (expected == ' ' && Words.IsBlank(rest[0]))
                rest = rest.SkipBlanks();
            else if (expected == char.ToLowerInvariant(rest[0]))
                rest = rest[1..];
            else
                return 0;
        }
        return rest.IsEmpty || Words.IsBlank(rest[0]) ? text.Length - rest.Length : 0;
    }
}
