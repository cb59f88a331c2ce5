namespace NearOpt.Solving;

/// <summary>A <see cref="Scaling"/> under way, as powers of two.</summary>
internal sealed class Powers
{
    private readonly LinearModel model;
    private readonly double[] ofRows;
    private readonly double[] ofColumns;

    // Each entry that counts, with its own power.
    private readonly List<(int Row, int Column, double Power)> entries;

    // An integer keeps its unit, so beside continuous variables its coefficient tells their size, as a bound does.
    private readonly List<(int Row, double Coefficient, bool IsBigM)> steps = [];

    public Powers(LinearModel model)
    {
        this.model = model;
        ofRows = new double[model.RowCount];
        ofColumns = new double[model.VariableCount];
        entries = new(model.Rows.Values.Length);

        var hasIntegers = model.HasIntegers;
        var large = BigM.In(model).Select(entry => (entry.Row, entry.Variable)).ToHashSet();
        for (var i = 0; i < model.RowCount; i++)
        {
            var isMixed = hasIntegers && model.Rows.ColumnsOf(i).ToArray().Any(j => !model.IsInteger[j]);
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var (j, value) = (model.Rows.Columns[k], model.Rows.Values[k]);
                if (isMixed && model.IsInteger[j])
                    steps.Add((i, value, large.Contains((i, j))));
                else if (value != 0 && !large.Contains((i, j)))
                    entries.Add((i, j, Math.Log2(Math.Abs(value))));
            }
        }
    }

    /// <summary>Centres on 1 each column, then each row, that is further off than is harmless or has moved.</summary>
    public void Centre(double harmless)
    {
        Centre(byColumn: true, harmless);
        Centre(byColumn: false, harmless);
    }

    /// <summary>
    /// Gives each connected part of the model a unit that suits its <see cref="Sizes"/>, if they are further off than
    /// is harmless. No continuous variable's coefficient changes.
    /// </summary>
    public void Resize(double harmless)
    {
        var (ofRow, ofColumn) = Parts();
        for (var j = 0; j < ofColumns.Length; j++)
            ofColumn[j]?.AddBounds(model.Lower[j], model.Upper[j], -ofColumns[j]);
        for (var i = 0; i < ofRows.Length; i++)
            ofRow[i]?.AddBounds(model.RowLower[i], model.RowUpper[i], ofRows[i]);
        foreach (var (row, coefficient, isBigM) in steps)
            ofRow[row]?.AddStep(coefficient, ofRows[row], isBigM);

        var excess = ofColumn.OfType<Sizes>().Distinct().ToDictionary(part => part, part => part.Excess());
        for (var j = 0; j < ofColumns.Length; j++)
            ofColumns[j] += ShiftOf(ofColumn[j]);
        for (var i = 0; i < ofRows.Length; i++)
            ofRows[i] -= ShiftOf(ofRow[i]);

        double ShiftOf(Sizes? part) => part is not null && Math.Abs(excess[part]) > harmless ? excess[part] : 0;
    }

    public double ShareMoved() =>
        (double)entries.Count(entry => ofRows[entry.Row] != 0 || ofColumns[entry.Column] != 0)
        / Math.Max(1, entries.Count);

    public Scaling ToScaling() => new(Array.ConvertAll(ofRows, ToFactor), Array.ConvertAll(ofColumns, ToFactor));

    private static double ToFactor(double power) => Math.ScaleB(1, (int)Math.Round(power));

    // Lines that continuous entries connect share their sizes. An integer, and a row of integers, has none.
    private (Sizes?[] OfRow, Sizes?[] OfColumn) Parts()
    {
        var rows = ofRows.Length;
        var sets = new DisjointSets(rows + ofColumns.Length);
        foreach (var (row, column, _) in entries)
        {
            if (!model.IsInteger[column])
                sets.Join(row, rows + column);
        }

        var sizes = new Sizes?[rows + ofColumns.Length];
        Sizes?[] ofColumn =
        [
            .. model.IsInteger.Select((whole, j) => whole ? null : sizes[sets.RootOf(rows + j)] ??= new()),
        ];
        return ([.. ofRows.Select((_, i) => sizes[sets.RootOf(i)])], ofColumn);
    }

    private void Centre(bool byColumn, double harmless)
    {
        var own = byColumn ? ofColumns : ofRows;
        var sums = new double[own.Length];
        var counts = new int[own.Length];
        foreach (var (row, column, power) in entries)
        {
            sums[byColumn ? column : row] += power + (byColumn ? ofRows[row] : ofColumns[column]);
            counts[byColumn ? column : row]++;
        }

        for (var line = 0; line < own.Length; line++)
        {
            var mean = sums[line] / Math.Max(1, counts[line]);
            if (!(byColumn && model.IsInteger[line]) && (own[line] != 0 || Math.Abs(mean) > harmless))
                own[line] = -mean;
        }
    }
}
