namespace NearOpt;

/// <summary>
/// An immutable matrix in compressed row form. No row names a column twice, and no stored value is zero.
/// </summary>
public sealed class SparseMatrix
{
    /// <summary>Takes the arrays over without a copy.</summary>
    internal SparseMatrix(int[] starts, int[] columns, double[] values)
    {
        Starts = starts.Freeze();
        Columns = columns.Freeze();
        Values = values.Freeze();
    }

    /// <summary>
    /// Where each row begins in <see cref="Columns"/> and <see cref="Values"/>; one more entry marks the end.
    /// </summary>
    public ImmutableArray<int> Starts { get; }

    /// <summary>The column of each stored value.</summary>
    public ImmutableArray<int> Columns { get; }

    /// <summary>The stored values, row after row.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The columns that one row uses.</summary>
    public ReadOnlySpan<int> ColumnsOf(int row) => Columns.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);

    /// <summary>One row's values, in the order of <see cref="ColumnsOf"/>.</summary>
    public ReadOnlySpan<double> ValuesOf(int row) => Values.AsSpan(Starts[row], Starts[row + 1] - Starts[row]);
}
