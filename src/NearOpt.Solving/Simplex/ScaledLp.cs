namespace NearOpt.Infrastructure;

/// <summary>
/// An LP as <c>A·x − r = 0</c>, where each row's activity <c>r</c> is one more variable, after the model's own. Rows
/// and columns are scaled by powers of two. It does not change, so workers share it.
/// </summary>
public sealed class ScaledLp
{
    /// <param name="model">Its bounds are not used.</param>
    public ScaledLp(LinearModel model)
    {
        RowCount = model.RowCount;
        Structurals = model.VariableCount;
        var scaling = Scaling.Of(model);
        var scaled = scaling.Apply(model);
        var draft = new ModelDraft();
        for (var i = 0; i < RowCount; i++)
        {
            draft.AddTerms(scaled.Rows.ColumnsOf(i), scaled.Rows.ValuesOf(i));
            draft.AddTerm(Structurals + i, -1);
            draft.EndRow(0, 0);
        }

        Rows = draft.Build().Rows;
        Columns = Rows.Transpose(Size);
        Units = [.. scaling.Units, .. scaling.Rows.Select(factor => 1 / factor)];
        Costs = [.. scaled.Costs, .. new double[RowCount]];
    }

    /// <summary>How many rows there are, and so how many basic variables.</summary>
    public int RowCount { get; }

    /// <summary>How many variables are the model's own.</summary>
    public int Structurals { get; }

    /// <summary>How many variables there are, with the rows' activities.</summary>
    public int Size => Structurals + RowCount;

    /// <summary>Each sums to zero.</summary>
    public SparseMatrix Rows { get; }

    /// <summary>The transpose of <see cref="Rows"/>.</summary>
    internal SparseMatrix Columns { get; }

    /// <summary>To be minimised.</summary>
    public ImmutableArray<double> Costs { get; }

    /// <summary>A variable's value in the model is its scaled value times this.</summary>
    public ImmutableArray<double> Units { get; }
}
