namespace NearOpt.Formats;

/// <summary>What a reader gathers, and the checks that both formats share.</summary>
internal sealed class ParsedModel
{
    private readonly LineReader lines;
    private readonly List<string> rowNames = [];
    private readonly List<double> rowLower = [];
    private readonly List<double> rowUpper = [];
    private readonly List<long> rowLines = [];

    public ParsedModel(LineReader lines)
    {
        this.lines = lines;
        Variables = new(lines);
        Warnings = new(lines);
        Sets = new(lines, Variables, Warnings);
        Indicators = new(lines);
    }

    public VariableTable Variables { get; }

    public MatrixEntries Entries { get; } = new();

    /// <summary>In any order. A pair of variables may come more than once.</summary>
    public List<QuadraticTerm> QuadraticCosts { get; } = [];

    public ParsedSets Sets { get; }

    public ParsedIndicators Indicators { get; }

    public WarningList Warnings { get; }

    /// <summary>Null when the file does not declare one.</summary>
    public ObjectiveSense? Sense { get; set; }

    /// <summary>
    /// The refusal if neither the file nor the user declares a sense; null if the model then minimises.
    /// </summary>
    public InputException? MissingSense { get; set; }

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
        if ((givenSense ?? Sense) is null && MissingSense is not null)
            throw MissingSense;
        if (!double.IsFinite(Constant))
            throw lines.Error("the objective's constant is infinite. Check the data behind it.");
        Variables.Check(Warnings);
        var model = Models.Empty.With(
            sense: givenSense ?? Sense ?? ObjectiveSense.Minimize,
            constant: Numbers.WithoutNegativeZero(Constant),
            variableNames: Variables.Select(variable => variable.Name),
            costs: Variables.Select(variable => variable.Cost),
            lower: Variables.Select(variable => variable.Lower ?? 0),
            upper: Variables.Select(variable => variable.Upper ?? double.PositiveInfinity),
            isInteger: Variables.Select(variable => variable.IsInteger),
            rowNames: [.. rowNames],
            rowLower: [.. rowLower],
            rowUpper: [.. rowUpper],
            rows: Entries.Build(RowCount, Variables.Count, CheckRepeat),
            quadraticCosts: CombineQuadraticCosts(),
            specialOrderedSets: Sets.Build()
        );
        return Indicators.Separate(model.AllowingZero(SemiContinuous()));
    }

    private ImmutableArray<QuadraticTerm> CombineQuadraticCosts()
    {
        var terms = Models.Combine(QuadraticCosts);
        foreach (var term in terms)
        {
            if (double.IsFinite(term.Coefficient))
                continue;
            var variable = Variables[term.First];
            throw lines.Error(
                variable.Line,
                $"a quadratic cost of {variable.Quoted} is infinite. Check the data behind it."
            );
        }
        return terms;
    }

    private IEnumerable<int> SemiContinuous() =>
        Enumerable.Range(0, Variables.Count).Where(j => Variables[j].IsSemiContinuous);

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
