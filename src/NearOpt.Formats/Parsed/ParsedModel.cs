namespace NearOpt.Formats;

/// <summary>What a reader gathers, and the checks that both formats share.</summary>
internal sealed class ParsedModel(LineReader lines)
{
    private readonly List<string> rowNames = [];
    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<long> rowLines = [];

    public VariableTable Variables { get; } = new(lines);

    public MatrixEntries Entries { get; } = new();

    public WarningList Warnings { get; } = new(lines);

    /// <summary>Null when the file does not declare one.</summary>
    public ObjectiveSense? Sense { get; set; }

    /// <summary>The line of a comment that says the model maximises.</summary>
    public long? MaximizeComment { get; set; }

    /// <summary>Whether readers disagree on a coefficient that is given twice, as they do in MPS.</summary>
    public bool WarnsOfRepeats { get; init; }

    public double Constant { get; set; }

    public int RowCount => rowNames.Count;

    public void AddRow(string name, double lower, double upper, long line)
    {
        lower = Numbers.AsBound(lower);
        upper = Numbers.AsBound(upper);
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
        {
            throw lines.Error(
                line,
                $"row {Words.Quote(name)} has an infinite right-hand side that no value can meet. "
                    + Numbers.InfinityRemedy
            );
        }
        rowNames.Add(name);
        rowLower.Add(lower);
        rowUpper.Add(upper);
        rowLines.Add(line);
    }

    /// <summary>
    /// The variable that a bound or a type is given for. Writers list unused variables there, but a misspelling looks
    /// the same.
    /// </summary>
    public int FindOrAddUnused(ReadOnlySpan<char> name)
    {
        if (!Variables.Contains(name))
        {
            Warnings.Add(
                $"{Words.Quote(name)} is in no row and not in the objective, "
                    + "so it was added as an unused variable. Check its spelling."
            );
        }
        return Variables.FindOrAdd(name);
    }

    public void WarnOfRepeat(int column, ReadOnlySpan<char> row) =>
        Warnings.Add(
            Variables[column].Line,
            $"{Variables[column].Quoted} has more than one entry in row {Words.Quote(row)}. "
                + "They were summed; some solvers keep only the first."
        );

    /// <summary>The model, with the user's sense in place of the file's if they gave one.</summary>
    public LinearModel Build(ObjectiveSense? givenSense)
    {
        if (Variables.Count == 0)
            throw lines.Error("the model has no variables. Check that it was built before it was exported.");
        var sense = givenSense ?? Sense ?? DefaultSense();
        if (!double.IsFinite(Constant))
            throw lines.Error("the objective's constant is infinite. Check the data behind it.");
        Variables.Check();
        return Models.Empty.With(
            sense: sense,
            constant: Numbers.WithoutNegativeZero(Constant),
            variableNames: Variables.Select(variable => variable.Name),
            costs: Variables.Select(variable => variable.Cost),
            lower: Variables.Select(variable => variable.Lower ?? 0),
            upper: Variables.Select(variable => variable.Upper ?? double.PositiveInfinity),
            isInteger: Variables.Select(variable => variable.IsInteger),
            rowNames: [.. rowNames],
            rowLower: [.. rowLower],
            rowUpper: [.. rowUpper],
            rows: Entries.Build(RowCount, Variables.Count, CheckRepeat)
        );
    }

    private ObjectiveSense DefaultSense()
    {
        if (MaximizeComment is not { } comment)
            return ObjectiveSense.Minimize;
        throw lines.Error(
            comment,
            "only a comment says that the model maximises, "
                + "and writers disagree on whether the costs are then already negated: PuLP 4 negates them, "
                + "and earlier versions do not. Export LP instead, or from PuLP with with_objsense=True. "
                + $"Or compare {FirstCost()} with your model. If the signs agree, pass --set sense=max "
                + "or set \"sense\" in the config; if they differ, sense=min."
        );
    }

    private string FirstCost()
    {
        for (var j = 0; j < Variables.Count; j++)
        {
            if (Variables[j].Cost != 0)
                return Invariant.Text($"the file's cost of {Variables[j].Cost} for {Variables[j].Quoted}");
        }
        return "the file's objective";
    }

    private void CheckRepeat(int row, int column, double sum)
    {
        if (!double.IsFinite(sum))
        {
            throw lines.Error(
                rowLines[row],
                $"the coefficients of {Variables[column].Quoted} add up to infinity. Check the data behind them."
            );
        }
        if (WarnsOfRepeats)
            WarnOfRepeat(column, rowNames[row]);
    }
}
