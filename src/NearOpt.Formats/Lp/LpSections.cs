namespace NearOpt.Formats;

internal enum LpSection
{
    Objective,
    Rows,
    Bounds,
    Integers,
    Binaries,
    Unsupported,
    End,
}

/// <summary>A heading of an LP file. Its words may be parted by any blanks.</summary>
internal sealed record LpHeading(string Text, LpSection Section, Unsupported? Refusal = null)
{
    /// <summary>Whether it is a short form, such as <c>gen</c> for <c>generals</c>.</summary>
    public bool IsShort => Text.Length <= 4;
}

/// <summary>The headings of an LP file, with the extensions of Gurobi, Xpress and SCIP.</summary>
internal static class LpSections
{
    private static readonly string[] Senses =
    [
        "minimize",
        "minimise",
        "minimum",
        "min",
        "maximize",
        "maximise",
        "maximum",
        "max",
    ];

    private static readonly IEnumerable<LpHeading>[] Headings =
    [
        Read(
            LpSection.Rows,
            "subject to",
            "subject to:",
            "subjectto",
            "such that",
            "suchthat",
            "st",
            "st.",
            "s.t.",
            "s.t",
            "s.t.:"
        ),
        Read(LpSection.Rows, "lazy constraints", "user cuts", "delayed rows", "model cuts"),
        Read(LpSection.Bounds, "bounds", "bound"),
        Read(LpSection.Integers, "generals", "general", "gens", "gen", "integers", "integer", "ints", "int"),
        Read(LpSection.Binaries, "binaries", "binary", "bins", "bin"),
        Read(LpSection.End, "end"),
        Refuse(
            Unsupported.SemiContinuous,
            "semi-continuous",
            "semi continuous",
            "semicontinuous",
            "semis",
            "semi",
            "s.c."
        ),
        Refuse(
            Unsupported.SemiContinuous,
            "semi-integers",
            "semi-integer",
            "semi integers",
            "semi integer",
            "semiintegers",
            "semiinteger",
            "s.i."
        ),
        Refuse(Unsupported.PartialIntegers, "partial integers", "partial integer", "p.i."),
        Refuse(Unsupported.Sos, "sos", "sos1", "sos2"),
        Refuse(
            Unsupported.General,
            "general constraints",
            "general constraint",
            "general constrs",
            "gen cons",
            "gencons",
            "genconstrs",
            "g.c."
        ),
        Refuse(Unsupported.Piecewise, "pwlobj", "pwl", "pwlcons"),
        Refuse(Unsupported.Scenarios, "scenario"),
    ];

    // Longest first, so that "general constraints" is not taken for "general".
    private static readonly LpHeading[][] ByInitial =
    [
        .. Enumerable
            .Range('a', 26)
            .Select(letter =>
                Headings
                    .SelectMany(group => group)
                    .Where(heading => heading.Text[0] == letter)
                    .OrderByDescending(heading => heading.Text.Length)
                    .ToArray()
            ),
    ];

    /// <summary>The direction that the text starts with, and the length of its word; 0 when there is none.</summary>
    public static ObjectiveSense? MatchSense(ReadOnlySpan<char> text, out int length)
    {
        length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] == '_'))
            length++;
        foreach (var word in Senses)
        {
            if (text[..length].Is(word))
                return word[1] == 'i' ? ObjectiveSense.Minimize : ObjectiveSense.Maximize;
        }
        length = 0;
        return null;
    }

    /// <summary>The heading that the text starts with, and the characters that it takes.</summary>
    public static LpHeading? Match(ReadOnlySpan<char> text, out int length)
    {
        foreach (var heading in char.IsAsciiLetter(text[0]) ? ByInitial[char.ToLowerInvariant(text[0]) - 'a'] : [])
        {
            if ((length = Length(text, heading.Text)) > 0)
                return heading;
        }
        length = 0;
        return null;
    }

    private static int Length(ReadOnlySpan<char> text, string heading)
    {
        var rest = text;
        foreach (var c in heading)
        {
            if (rest.IsEmpty || !(c == ' ' ? Words.IsBlank(rest[0]) : char.ToLowerInvariant(rest[0]) == c))
                return 0;
            rest = c == ' ' ? rest.SkipBlanks() : rest[1..];
        }
        return rest.IsEmpty || Words.IsBlank(rest[0]) ? text.Length - rest.Length : 0;
    }

    private static IEnumerable<LpHeading> Read(LpSection section, params string[] texts) =>
        texts.Select(text => new LpHeading(text, section));

    private static IEnumerable<LpHeading> Refuse(Unsupported refusal, params string[] texts) =>
        texts.Select(text => new LpHeading(text, LpSection.Unsupported, refusal));
}
