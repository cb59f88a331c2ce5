namespace NearOpt.Formats;

/// <summary>Hands each line of an MPS file to the section it belongs to.</summary>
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
    private readonly MpsOutline outline;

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
        outline = new(lines, fields, comments, rows, model.Variables);
    }

    /// <summary>Splits lines by column when <paramref name="isFixed"/>, and otherwise at blanks.</summary>
    public static ParsedModel Read(LineReader lines, bool isFixed) => new MpsReader(lines, isFixed).ReadSections();

    private ParsedModel ReadSections()
    {
        ReadToEnd();
        rows.Finish();
        bounds.Finish();
        comments.Finish();
        while (outline.MoveToLateQuadraticSection())
            ReadToEnd();
        quadratic.Finish();
        if (outline.IgnoredLine is { } line)
            model.Warnings.Add(line, "the text after ENDATA was ignored.");
        return model;
    }

    private void ReadToEnd()
    {
        while (outline.MoveToData())
        {
            if (outline.Section == MpsSection.Sense)
                ReadSense(outline.Setting);
            else if (outline.Section == MpsSection.ObjectiveName)
                rows.ObjectiveName = outline.Setting.ToString();
            else
                ReadFields(outline.Section);
        }
    }

    private void ReadSense(ReadOnlySpan<char> text) =>
        model.Sense = Senses.MatchWhole(text)
            ?? throw lines.Error($"OBJSENSE is {Words.Quote(text)}. Write MIN or MAX.");

    private void ReadFields(MpsSection section)
    {
        var hasType = section is MpsSection.Rows or MpsSection.Bounds or MpsSection.Sets or MpsSection.Indicators;
        if (isFixed)
            fields.SplitByColumn(hasType);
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
}
