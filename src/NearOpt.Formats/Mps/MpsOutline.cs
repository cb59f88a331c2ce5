namespace NearOpt.Formats;

/// <summary>Follows the headings of an MPS file, and tells them from comments and data.</summary>
internal sealed class MpsOutline(
    LineReader lines,
    MpsFields fields,
    MpsComments comments,
    MpsRows rows,
    VariableTable variables
)
{
    // Thrown only at a line of data, because an empty section leaves nothing out.
    private Unsupported? refusal;
    private bool isPastEnd;
    private int headingIndent;

    public MpsSection Section { get; private set; }

    /// <summary>The first line after ENDATA that was passed over.</summary>
    public long? IgnoredLine { get; private set; }

    /// <summary>The value of OBJSENSE or OBJNAME, which may share its heading's line.</summary>
    public ReadOnlySpan<char> Setting => fields.From(AtHeading ? 1 : 0);

    private bool AtHeading { get; set; }

    private bool InSetting => Section is MpsSection.Sense or MpsSection.ObjectiveName;

    /// <summary>Takes any headings before the next line with data. False once it has taken ENDATA.</summary>
    public bool MoveToData()
    {
        while (Section != MpsSection.End)
        {
            if (!NextLine())
                throw lines.Error("the file ends before ENDATA, so it is probably truncated. Export or copy it again.");
            AtHeading = TryReadHeading();
            if (!AtHeading)
            {
                CheckData();
                return true;
            }
            if (isPastEnd && Section != MpsSection.End && !IsQuadratic(Section))
                throw refusal?.At(lines) ?? SectionAfterEnd();
            if (InSetting && fields.Count > 1)
                return true;
        }
        return false;
    }

    /// <summary>
    /// Goes on after ENDATA, where some models keep their quadratic part, and some MIPLIB files keep notes. False at
    /// the end of the file.
    /// </summary>
    public bool MoveToLateQuadraticSection()
    {
        isPastEnd = true;
        while (NextLine())
        {
            var found = MpsSections.Find(fields[0]);
            if (IsQuadratic(found) && TryReadHeading())
                return true;
            if (MpsSections.Refusal(fields[0]) is { } unsupported)
                throw unsupported.At(lines);
            if (found is MpsSection.Name or MpsSection.End)
                continue;
            if (found != MpsSection.None && fields.Count == 1)
                throw SectionAfterEnd();
            IgnoredLine ??= lines.Number;
        }
        return false;
    }

    private static bool IsQuadratic(MpsSection section) =>
        section is MpsSection.QuadraticTriangle or MpsSection.QuadraticMatrix;

    private bool NextLine()
    {
        var inHead = Section < MpsSection.Columns;
        while (lines.MoveNext())
        {
            fields.SplitAtBlanks();
            // Further in, a set may be named *rhs*.
            var isComment = lines.Line.StartsWith('*') || fields[0] is "*" || (inHead && fields[0].StartsWith('*'));
            if (fields.Count > 0 && !isComment)
                return true;
            if (inHead)
                comments.Read();
        }
        return false;
    }

    // Free MPS need not indent its data, where a set is often named RHS, so a heading is told by its number of words
    // too.
    private bool TryReadHeading()
    {
        var inData = Section >= MpsSection.Rows;
        if (inData && fields.Count > (fields.IsIndented ? 1 : 2))
            return false;
        var found = MpsSections.Find(fields[0]);
        if (found == MpsSection.None || (inData && found == MpsSection.Name) || IsNameLikeHeading())
            return false;
        Section = found;
        headingIndent = fields.Indent;
        var isOfRow = fields.Count > 1 && fields[0].Is("QSECTION") && rows.Find(fields[1]) != MpsRows.Objective;
        refusal = isOfRow ? Unsupported.QuadraticRows : MpsSections.Refusal(fields[0]);
        return true;
    }

    // These lines of data are as short as a heading: a set's member, and a row's value without a set name.
    private bool IsNameLikeHeading() =>
        Section switch
        {
            MpsSection.Sets => variables.Contains(fields[0])
                && (fields.IsWordAndNumber || fields.Indent > headingIndent),
            MpsSection.RightHandSides or MpsSection.Ranges => fields.IsWordAndNumber && rows.Contains(fields[0]),
            _ => false,
        };

    private void CheckData()
    {
        if (refusal is not null)
            throw refusal.At(lines);
        if (InSetting)
            return;
        if (Section < MpsSection.Rows || (fields.Count == 1 && !fields.IsIndented))
        {
            throw MpsSections.Refusal(fields[0])?.At(lines)
                ?? lines.Error(
                    $"{Words.Quote(fields[0])} is not a section of MPS. "
                        + "Check its spelling, and that the file is not truncated."
                );
        }
        // This heading has as many words as a line of data.
        if (!fields.IsIndented && fields[0].Is("CSECTION"))
            throw Unsupported.Cones.At(lines);
    }

    private InputException SectionAfterEnd() =>
        lines.Error(
            $"the section {Words.Quote(fields[0])} comes after ENDATA. "
                + "Keep one model in the file, with ENDATA as its last line."
        );
}
