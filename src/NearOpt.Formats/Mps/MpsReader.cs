using System.Text.RegularExpressions;

namespace NearOpt.Formats;

/// <summary>Follows the sections of an MPS file, and hands each line to the one it belongs to.</summary>
internal sealed partial class MpsReader
{
    private readonly LineReader lines;
    private readonly ParsedModel model;
    private readonly MpsFields fields;
    private readonly MpsRows rows;
    private readonly MpsColumns columns;
    private readonly MpsBounds bounds;
    private MpsSection section;
    private Unsupported? refusal;
    private long? gamsComment;

    private MpsReader(LineReader lines)
    {
        (this.lines, model, fields) = (lines, new(lines) { WarnsOfRepeats = true }, new(lines));
        rows = new(lines, fields, model);
        columns = new(lines, fields, rows, model);
        bounds = new(lines, fields, model);
    }

    /// <summary>Splits lines by column when <paramref name="isFixed"/>, and otherwise at blanks.</summary>
    public static ParsedModel Read(LineReader lines, bool isFixed)
    {
        var reader = new MpsReader(lines);
        while (reader.section != MpsSection.End)
        {
            if (!reader.NextLine())
                throw lines.Error("the file ends before ENDATA, so it is probably truncated. Export or copy it again.");
            if (!reader.TryReadHeading())
                reader.ReadData(isFixed);
        }
        return reader.Finish();
    }

    private ParsedModel Finish()
    {
        rows.Finish();
        bounds.Finish();
        if (gamsComment is { } line && model.Sense is null)
            model.Warnings.Add(
                line,
                "GAMS wrote this maximisation as a minimisation with negated costs, so objective values have the opposite sign."
            );
        ReadTail();
        return model;
    }

    private bool NextLine()
    {
        while (lines.MoveNext())
        {
            fields.SplitAtBlanks();
            // Further in, a set may be named *rhs*.
            var isComment =
                lines.Line.StartsWith('*')
                || fields[0] is "*"
                || (section < MpsSection.Columns && fields[0].StartsWith('*'));
            if (fields.Count > 0 && !isComment)
                return true;
            if (section < MpsSection.Columns)
                ReadComment();
        }
        return false;
    }

    private void ReadComment()
    {
        if (SaysMaximize().IsMatch(lines.Line))
            model.MaximizeComment ??= lines.Number;
        else if (lines.Line.Contains("original model was maximizing", StringComparison.OrdinalIgnoreCase))
            gamsComment = lines.Number;
    }

    // Free MPS need not indent its data, where a set is often named RHS, so a heading is told by its number of words
    // too.
    private bool TryReadHeading()
    {
        var inData = section >= MpsSection.Rows;
        if (inData && fields.Count > (Words.IsBlank(lines.Line[0]) ? 1 : 2))
            return false;
        var found = MpsSections.Find(fields[0]);
        if (found == MpsSection.None || (inData && found == MpsSection.Name))
            return false;
        (section, refusal) = (found, MpsSections.Refusal(fields[0]));
        if (fields.Count > 1 && found is MpsSection.Sense or MpsSection.ObjectiveName)
            ReadSetting(1);
        return true;
    }

    private void ReadData(bool isFixed)
    {
        if (refusal is not null)
            throw refusal.At(lines);
        if (section is MpsSection.Sense or MpsSection.ObjectiveName)
        {
            ReadSetting(0);
            return;
        }
        if (section < MpsSection.Rows || (fields.Count == 1 && !Words.IsBlank(lines.Line[0])))
        {
            throw MpsSections.Refusal(fields[0])?.At(lines)
                ?? lines.Error(
                    $"{Words.Quote(fields[0])} is not a section of MPS. Check its spelling, and that the file is not truncated."
                );
        }
        if (!Words.IsBlank(lines.Line[0]) && fields[0].Is("CSECTION"))
            throw Unsupported.Cones.At(lines);
        if (isFixed)
            fields.SplitByColumn(hasType: section is MpsSection.Rows or MpsSection.Bounds);
        if (section == MpsSection.Rows)
            rows.ReadDeclaration();
        else if (section == MpsSection.Columns)
            columns.Read();
        else if (section == MpsSection.Bounds)
            bounds.Read();
        else
            rows.ReadValues(areRanges: section == MpsSection.Ranges);
    }

    private void ReadSetting(int field)
    {
        var text = lines.Line.SkipBlanks();
        text = text[(field == 0 ? 0 : fields[0].Length)..].SkipBlanks().TrimEnd();
        if (section == MpsSection.ObjectiveName)
            rows.ObjectiveName = text.ToString();
        else if (LpSections.MatchSense(text, out var length) is { } sense && text[length..].SkipBlanks().IsEmpty)
            model.Sense = sense;
        else
            throw lines.Error($"OBJSENSE is {Words.Quote(text)}. Write MIN or MAX.");
    }

    // Some quadratic models keep their quadratic part after a first ENDATA, and some MIPLIB files keep notes there.
    private void ReadTail()
    {
        long? first = null;
        while (NextLine())
        {
            first ??= lines.Number;
            if (MpsSections.Refusal(fields[0]) is { } unsupported)
                throw unsupported.At(lines);
            if (
                fields.Count == 1
                && MpsSections.Find(fields[0]) is not (MpsSection.None or MpsSection.Name or MpsSection.End)
            )
                throw lines.Error(
                    $"the section {Words.Quote(fields[0])} comes after ENDATA. Keep one model in the file, with ENDATA as its last line."
                );
        }
        if (first is { } line)
            model.Warnings.Add(line, "the text after ENDATA was ignored.");
    }

    [GeneratedRegex(@"sense\W{1,12}max", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SaysMaximize();
}
