namespace NearOpt.Formats;

/// <summary>Follows the sections of a CPLEX LP file, and hands each statement to the one it belongs to.</summary>
internal sealed class LpReader
{
    private readonly LineReader lines;
    private readonly ParsedModel model;
    private readonly LpComments comments;
    private readonly LpCursor cursor;
    private readonly LpScanner scanner;
    private readonly LpOutline outline;
    private readonly LpTerms terms;
    private readonly LpRows rows;
    private readonly LpBounds bounds;

    private LpReader(LineReader lines)
    {
        this.lines = lines;
        model = new(lines);
        comments = new(lines, model);
        cursor = new(lines, comments);
        scanner = new(lines, cursor);
        outline = new(lines, cursor, model.Variables);
        terms = new(lines, cursor, scanner, outline, model);
        rows = new(lines, cursor, scanner, outline, terms, model);
        bounds = new(cursor, scanner, terms, model);
    }

    public static ParsedModel Read(LineReader lines) => new LpReader(lines).ReadSections();

    private ParsedModel ReadSections()
    {
        ReadObjective();
        while (outline.MoveToStatement())
            ReadStatement(outline.Current);
        if (cursor.MoveToWord())
        {
            throw lines.Error(
                $"{Words.Quote(cursor.RestOfLine)} comes after 'End'. "
                    + "Keep one model in the file, with 'End' as its last line."
            );
        }
        bounds.Finish();
        return model;
    }

    private void ReadObjective()
    {
        model.Sense = outline.ReadSense();
        if (!outline.AtHeading)
            scanner.ReadLabel(isRow: false);
        // Read before it is added to, because a comment among the terms may change the model's constant.
        var constant = terms.Read(isObjective: true).Constant;
        model.Constant += constant;
    }

    private void ReadStatement(LpHeading heading)
    {
        switch (heading.Section)
        {
            case LpSection.Rows:
                rows.Read();
                break;
            case LpSection.Bounds:
                bounds.ReadBound();
                break;
            case LpSection.Generals or LpSection.Integers:
                bounds.ReadInteger(upperDefaultsToOne: comments.IsXpress && heading.Section == LpSection.Integers);
                break;
            case LpSection.Binaries:
                bounds.ReadBinary();
                break;
            default:
                throw heading.Refusal?.At(lines) ?? TextAfterObjective();
        }
    }

    private InputException TextAfterObjective()
    {
        if (cursor.Next[0] == '[')
            return Unsupported.Quadratic.At(lines);
        if (Senses.MatchWhole(cursor.Next) is not null)
            return Unsupported.MultiObjective.At(lines);
        return cursor.Expected("'+', '-' or 'Subject To' after the objective", LpTerms.MissingSignRemedy);
    }
}
