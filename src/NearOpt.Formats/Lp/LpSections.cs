namespace NearOpt.Formats;

/// <summary>The headings of an LP file, with the extensions of Gurobi, Xpress and SCIP.</summary>
internal static class LpSections
{
    private static readonly LpHeading[] Headings =
    [
        .. Read(LpSection.Rows, "subject to", "subject to:", "subjectto", "such that", "suchthat"),
        .. Read(LpSection.Rows, "st", "st.", "s.t.", "s.t", "s.t.:"),
        .. Read(LpSection.Rows, "lazy constraints", "user cuts", "delayed rows", "model cuts"),
        .. Read(LpSection.Bounds, "bounds", "bound"),
        .. Read(LpSection.Generals, "generals", "general", "gens", "gen"),
        .. Read(LpSection.Integers, "integers", "integer", "ints", "int"),
        .. Read(LpSection.Binaries, "binaries", "binary", "bins", "bin"),
        .. Read(LpSection.SemiContinuous, "semi-continuous", "semi continuous", "semicontinuous"),
        .. Read(LpSection.SemiContinuous, "semis", "semi", "s.c."),
        .. Read(LpSection.SemiIntegers, "semi-integers", "semi integers", "semiintegers"),
        .. Read(LpSection.SemiIntegers, "semi-integer", "semi integer", "semiinteger", "s.i."),
        .. Read(LpSection.Sets, "sos", "sos1", "sos2"),
        .. Read(LpSection.End, "end"),
        .. Refuse(Unsupported.PartialIntegers, "partial integers", "partial integer", "p.i."),
        .. Refuse(Unsupported.General, "general constraints", "general constraint", "general constrs"),
        .. Refuse(Unsupported.General, "gen cons", "gencons", "genconstrs", "g.c."),
        .. Refuse(Unsupported.Piecewise, "pwlobj", "pwl", "pwlcons"),
        .. Refuse(Unsupported.Scenarios, "scenario"),
    ];

    // Nearly every line of a file is looked up here.
    private static readonly LpHeading[][] ByInitial = [.. "abcdefghijklmnopqrstuvwxyz".Select(StartingWith)];

    /// <summary>The heading that the text starts with, and the characters that it takes.</summary>
    public static LpHeading? Match(ReadOnlySpan<char> text, out int length)
    {
        length = 0;
        if (!char.IsAsciiLetter(text[0]))
            return null;
        foreach (var heading in ByInitial[char.ToLowerInvariant(text[0]) - 'a'])
        {
            length = heading.LengthIn(text);
            if (length > 0)
                return heading;
        }
        return null;
    }

    // Longest first, so that "general constraints" is not taken for "general".
    private static LpHeading[] StartingWith(char letter) =>
        [.. Headings.Where(heading => heading.Text[0] == letter).OrderByDescending(heading => heading.Text.Length)];

    private static IEnumerable<LpHeading> Read(LpSection section, params string[] texts) =>
        texts.Select(text => new LpHeading(text, section));

    private static IEnumerable<LpHeading> Refuse(Unsupported refusal, params string[] texts) =>
        texts.Select(text => new LpHeading(text, LpSection.Unsupported, refusal));
}
