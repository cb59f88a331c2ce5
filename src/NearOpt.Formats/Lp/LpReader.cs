namespace NearOpt.Formats;

/// <summary>Follows the sections of a CPLEX LP file, and hands each statement to the one it belongs to.</summary>
internal sealed class LpReader
{
    private readonly LineReader lines;
    private readonly ParsedModel model;
    private readonly LpComments comments;
    private readonly LpCursor cursor;

    private readonly LpOutline outline;
    private readonly LpObjective objective;
    private readonly LpRows rows;
    private readonly LpBounds bounds;
    private readonly LpSets sets;

    private LpReader(LineReader lines)
    {
        this.lines = lines;
        model = new(lines);
        comments = new(lines, model);
        cursor = new(lines, comments);
        var scanner = new LpScanner(lines, cursor);
        outline = new(lines, cursor, model.Variables);
        var terms = new LpTerms(lines, cursor, scanner, outline, model);
        objective = new(cursor, scanner, outline, terms, model);
        rows = new(lines, cursor, scanner, outline, terms, model);
        bounds = new(cursor, scanner, terms, model);
        sets = new(cursor, scanner, model);
    }

    public static ParsedModel Read(LineReader lines) => new LpReader(lines).ReadSections();

    private ParsedModel ReadSections()
    {
        objective.Read();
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

    private void ReadStatement(LpHeading heading)
    {
        switch (heading.Section)
        {
            case LpSection.Rows:
            // Gurobi counts indicator rows among its general constraints.
            case LpSection.Unsupported
                when heading.Refusal == Unsupported.General && cursor.Next.Contains(" -> ", StringComparison.Ordinal):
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
            case LpSection.SemiContinuous or LpSection.SemiIntegers:
                bounds.ReadSemiContinuous(isInteger: heading.Section == LpSection.SemiIntegers);
                break;
            case LpSection.Sets:
                sets.Read();
                break;
            default:
                throw heading.Refusal?.At(lines) ?? TextAfterObjective();
        }
    }

    private InputException TextAfterObjective()
    {
        if (Senses.MatchWhole(cursor.Next) is not null)
            return Unsupported.MultiObjective.At(lines);
        return cursor.Expected("'+', '-' or 'Subject To' after the objective", LpTerms.MissingSignRemedy);
    }
}
