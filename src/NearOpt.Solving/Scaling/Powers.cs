namespace NearOpt.Solving;

/// <summary>A <see cref="Scaling"/> under way, as powers of two.</summary>
internal sealed class Powers
{
    private readonly ImmutableArray<bool> isInteger;
    private readonly double[] ofRows;
    private readonly double[] ofColumns;

    // Each entry that counts, with its own power.
    private readonly List<(int Row, int Column, double Power)> entries;

    public Powers(LinearModel model)
    {
        isInteger = model.IsInteger;
        ofRows = new double[model.RowCount];
        ofColumns = new double[model.VariableCount];
        entries = new(model.Rows.Values.Length);

        // A big-M says nothing of the size of what flows in its row.
        var large = BigM.In(model).Select(entry => (entry.Row, entry.Variable)).ToHashSet();
        for (var i = 0; i < model.RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                if (model.Rows.Values[k] != 0 && !large.Contains((i, model.Rows.Columns[k])))
                    entries.Add((i, model.Rows.Columns[k], Math.Log2(Math.Abs(model.Rows.Values[k]))));
            }
        }
    }

    /// <summary>Centres on 1 each column, then each row, that is further off than is harmless or has moved.</summary>
    public void Centre(double harmless)
    {
        Centre(byColumn: true, harmless);
        Centre(byColumn: false, harmless);
    }

    public double ShareMoved() =>
        (double)entries.Count(entry => ofRows[entry.Row] != 0 || ofColumns[entry.Column] != 0)
        / Math.Max(1, entries.Count);

    public Scaling ToScaling() => new(Array.ConvertAll(ofRows, ToFactor), Array.ConvertAll(ofColumns, ToFactor));

    private static double ToFactor(double power) => Math.ScaleB(1, (int)Math.Round(power));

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
            if (!(byColumn && isInteger[line]) && (own[line] != 0 || Math.Abs(mean) > harmless))
                own[line] = -mean;
        }
    }
}
