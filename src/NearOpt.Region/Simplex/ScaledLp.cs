namespace NearOpt.Region;

/// <summary>
/// An LP as <c>A·x − r = 0</c>, where each row's activity <c>r</c> is one more variable, after the model's own. Rows
/// and columns are scaled by powers of two. It does not change, so workers share it.
/// </summary>
internal sealed class ScaledLp
{
    // Geometric scaling gains little after a few passes.
    private const int Passes = 3;

    // Beyond a million either way, a unit would turn the simplex's tolerance into a visible error.
    private const int MostExponent = 20;

    public ScaledLp(LinearModel model)
    {
        RowCount = model.RowCount;
        Structurals = model.VariableCount;
        var rowScale = Arrays.Filled(RowCount, 1.0);
        var columnScale = Arrays.Filled(Structurals, 1.0);
        var byColumn = model.Rows.Transpose(Structurals);
        for (var pass = 0; pass < Passes; pass++)
        {
            Balance(model.Rows, rowScale, columnScale);
            Balance(byColumn, columnScale, rowScale);
        }
        var draft = new ModelDraft();
        for (var i = 0; i < RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
                draft.AddTerm(
                    model.Rows.Columns[k],
                    rowScale[i] * model.Rows.Values[k] * columnScale[model.Rows.Columns[k]]
                );
            draft.AddTerm(Structurals + i, -1);
            draft.EndRow(0, 0);
        }
        Rows = draft.Build().Rows;
        Columns = Rows.Transpose(Size);
        Units = [.. columnScale, .. rowScale.Select(scale => 1 / scale)];
        PerUnit = [.. Units.Select(unit => 1 / unit)];
        Costs = [.. model.Costs.Select((cost, j) => cost * columnScale[j]), .. new double[RowCount]];
    }

    public int RowCount { get; }

    public int Structurals { get; }

    public int Size => Structurals + RowCount;

    public SparseMatrix Rows { get; }

    /// <summary>The transpose of <see cref="Rows"/>.</summary>
    public SparseMatrix Columns { get; }

    public ImmutableArray<double> Costs { get; }

    /// <summary>A variable's value in the model is its scaled value times this.</summary>
    public ImmutableArray<double> Units { get; }

    /// <summary>The reciprocals of <see cref="Units"/>.</summary>
    public ImmutableArray<double> PerUnit { get; }

    // Brings the geometric mean of each line's largest and smallest entry near 1.
    private static void Balance(SparseMatrix lines, double[] own, double[] other)
    {
        for (var i = 0; i < own.Length; i++)
        {
            double smallest = double.PositiveInfinity,
                largest = 0;
            for (var k = lines.Starts[i]; k < lines.Starts[i + 1]; k++)
            {
                var size = Math.Abs(lines.Values[k]) * other[lines.Columns[k]];
                smallest = Math.Min(smallest, size);
                largest = Math.Max(largest, size);
            }
            var exponent = largest > 0 ? (int)Math.Round(-0.5 * Math.Log2(smallest * largest)) : 0;
            own[i] = Math.ScaleB(1, Math.Clamp(exponent, -MostExponent, MostExponent));
        }
    }
}
