namespace NearOpt.Formats;

/// <summary>Follows the sections of an MPS file, and hands each line to the one it belongs to.</summary>
internal sealed class MpsReader
{
    private readonly LineReader lines;
    private readonly bool isFixed;
    private readonly ParsedModel model;
    private readonly MpsFields fields;
    private readonly MpsComments comments;
    private readonly MpsRows rows;
    private readonly MpsColumns columns;
    private readonly MpsBounds bounds;
    private readonly MpsQuadratic quadratic;
    private readonly MpsSets sets;
    private readonly MpsIndicators indicators;
    private MpsSection section;
    private Unsupported? refusal;

    private MpsReader(LineReader lines, bool isFixed)
    {
        this.lines = lines;
        this.isFixed = isFixed;
        model = new(lines) { WarnsOfRepeats = true };
        fields = new(lines);
        comments = new(lines, model);
        rows = new(lines, fields, model);
        columns = new(lines, fields, rows, model);
        bounds = new(lines, fields, model);
        quadratic = new(lines, fields, model);
        sets = new(lines, fields, model);
        indicators = new(lines, fields, rows, model);
    }

    /// <summary>Splits lines by column when <paramref name="isFixed"/>, and otherwise at blanks.</summary>
    public static ParsedModel Read(LineReader lines, bool isFixed) => new MpsReader(lines, isFixed).ReadSections();

    private ParsedModel ReadSections()
    {
        ReadToEnd();
        rows.Finish();
        bounds.Finish();
        comments.Finish();
        ReadTail();
        quadratic.Finish();
        return model;
    }

    private void ReadToEnd(bool onlyQuadratic = false)
    {
        while (section != MpsSection.End)
        {
            if (onlyQuadratic && !IsQuadratic(section))
                throw refusal?.At(lines) ?? SectionAfterEnd();
            if (!NextLine())
                throw lines.Error("the file ends before ENDATA, so it is probably truncated. Export or copy it again.");
            if (!TryReadHeading())
                ReadData();
        }
    }

    private bool NextLine()
    {
        var inHead = section < MpsSection.Columns;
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
        var inData = section >= MpsSection.Rows;
        if (inData && fields.Count > (fields.IsIndented ? 1 : 2))
            return false;
        var found = MpsSections.Find(fields[0]);
        if (found == MpsSection.None || (inData && found == MpsSection.Name))
            return false;
        section = found;
        refusal = MpsSections.Refusal(fields[0]);
        if (fields.Count > 1 && fields[0].Is("QSECTION") && rows.Find(fields[1]) != MpsRows.Objective)
            refusal = Unsupported.QuadraticRows;
        if (fields.Count > 1 && found is MpsSection.Sense or MpsSection.ObjectiveName)
            ReadSetting(fields.From(1));
        return true;
    }

    private void ReadData()
    {
        if (refusal is not null)
            throw refusal.At(lines);
        if (section is MpsSection.Sense or MpsSection.ObjectiveName)
        {
            ReadSetting(fields.From(0));
            return;
        }
        RefuseUnknownHeading();
        if (isFixed)
            fields.SplitByColumn(HasTypeField());
        switch (section)
        {
            case MpsSection.Rows:
                rows.ReadDeclaration();
                break;
            case MpsSection.Columns:
                columns.Read();
                break;
            case MpsSection.RightHandSides or MpsSection.Ranges:
                rows.ReadValues(areRanges: section == MpsSection.Ranges);
                break;
            case MpsSection.Bounds:
                bounds.Read();
                break;
            case MpsSection.Sets:
                sets.Read();
                break;
            case MpsSection.Indicators:
                indicators.Read();
                break;
            default:
                quadratic.Read(isTriangle: section == MpsSection.QuadraticTriangle);
                break;
        }
    }

    private bool HasTypeField() =>
        section is MpsSection.Rows or MpsSection.Bounds or MpsSection.Sets or MpsSection.Indicators;

    private static bool IsQuadratic(MpsSection section) =>
        section is MpsSection.QuadraticTriangle or MpsSection.QuadraticMatrix;

    private void RefuseUnknownHeading()
    {
        if (section < MpsSection.Rows || (fields.Count == 1 && !fields.IsIndented))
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

    private void ReadSetting(ReadOnlySpan<char> text)
    {
        if (section == MpsSection.ObjectiveName)
            rows.ObjectiveName = text.ToString();
        else if (Senses.MatchWhole(text) is { } sense)
            model.Sense = sense;
        else
            throw lines.Error($"OBJSENSE is {Words.Quote(text)}. Write MIN or MAX.");
    }

    // Some quadratic models keep their quadratic part after a first ENDATA, and some MIPLIB files keep notes there.
    private void ReadTail()
    {
        long? firstIgnored = null;
        while (NextLine())
        {
            var found = MpsSections.Find(fields[0]);
            if (IsQuadratic(found) && TryReadHeading())
                ReadToEnd(onlyQuadratic: true);
            else if (MpsSections.Refusal(fields[0]) is { } unsupported)
                throw unsupported.At(lines);
            else if (found == MpsSection.None || (found != MpsSection.Name && fields.Count > 1))
                firstIgnored ??= lines.Number;
            else if (found is not (MpsSection.Name or MpsSection.End))
                throw SectionAfterEnd();
        }
        if (firstIgnored is { } line)
            model.Warnings.Add(line, "the text after ENDATA was ignored.");
    }

    private InputException SectionAfterEnd() =>
        lines.Error(
            $"the section {Words.Quote(fields[0])} comes after ENDATA. "
                + "Keep one model in the file, with ENDATA as its last line."
        );
}
