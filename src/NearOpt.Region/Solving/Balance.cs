namespace NearOpt.Region;

/// <summary>
/// Factors for a model's rows and variables that bring its coefficients near 1. Solvers scale too, but presolve and
/// judge feasibility in the units that they are given. Powers of two change no digit.
/// </summary>
/// <param name="Rows">Each row is multiplied by its factor.</param>
/// <param name="Units">Each variable is measured in its unit, which for an integer is 1.</param>
internal sealed record Balance(double[] Rows, double[] Units)
{
    // Solvers cope with a row or a column whose mean coefficient is within this many powers of two of 1.
    private const double Harmless = 9;

    // Real models have a few odd rows. With fewer entries than this share in them, the model is left as it is.
    private const double LeastShareOfEntries = 0.1;

    private const int Passes = 16;

    /// <summary>Null if the model needs none.</summary>
    public static Balance? Of(LinearModel model)
    {
        var entries = Entries(model);
        var rows = new double[model.RowCount];
        var units = new double[model.VariableCount];
        for (var pass = 0; pass < Passes; pass++)
        {
            Centre(units, entries.Select(entry => (entry.Column, entry.Power + rows[entry.Row])), model.IsInteger);
            Centre(rows, entries.Select(entry => (entry.Row, entry.Power + units[entry.Column])), []);
            var moved = entries.Count(entry => rows[entry.Row] != 0 || units[entry.Column] != 0);
            if (moved <= LeastShareOfEntries * entries.Count)
                return null;
        }
        return new([.. rows.Select(ToFactor)], [.. units.Select(ToFactor)]);
    }

    /// <summary>The model in these units, with its costs as given.</summary>
    public LinearModel Apply(LinearModel model, double[] costs)
    {
        double[] values = [.. model.Rows.Values];
        for (var i = 0; i < model.RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
                values[k] *= Rows[i] * Units[model.Rows.Columns[k]];
        }
        return model.With(
            costs: costs.Freeze(),
            lower: [.. model.Lower.Select((bound, j) => bound / Units[j])],
            upper: [.. model.Upper.Select((bound, j) => bound / Units[j])],
            rowLower: [.. model.RowLower.Select((bound, i) => bound * Rows[i])],
            rowUpper: [.. model.RowUpper.Select((bound, i) => bound * Rows[i])],
            rows: Matrices.FromRows([.. model.Rows.Starts], [.. model.Rows.Columns], values)
        );
    }

    // A big-M says nothing of the size of what flows in its row.
    private static List<(int Row, int Column, double Power)> Entries(LinearModel model)
    {
        var large = BigM.In(model).Select(entry => (entry.Row, entry.Variable)).ToHashSet();
        var entries = new List<(int, int, double)>(model.Rows.Values.Length);
        for (var i = 0; i < model.RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                if (model.Rows.Values[k] != 0 && !large.Contains((i, model.Rows.Columns[k])))
                    entries.Add((i, model.Rows.Columns[k], Math.Log2(Math.Abs(model.Rows.Values[k]))));
            }
        }
        return entries;
    }

    // Gives each line that is far off, or has been moved before, the power that centres its entries on 1.
    private static void Centre(
        double[] powers,
        IEnumerable<(int Line, double Power)> entries,
        ImmutableArray<bool> held
    )
    {
        var sums = new double[powers.Length];
        var counts = new int[powers.Length];
        foreach (var (line, power) in entries)
        {
            sums[line] += power;
            counts[line]++;
        }
        for (var line = 0; line < powers.Length; line++)
        {
            var mean = sums[line] / Math.Max(1, counts[line]);
            if ((held.IsEmpty || !held[line]) && (powers[line] != 0 || Math.Abs(mean) > Harmless))
                powers[line] = -mean;
        }
    }

    private static double ToFactor(double power) => Math.ScaleB(1, (int)Math.Round(power));
}
