namespace NearOpt.Infrastructure;

/// <summary>Making a <see cref="SparseMatrix"/>, and arithmetic on it.</summary>
public static class Matrices
{
    /// <summary>Takes the arrays over without a copy or a check.</summary>
    public static SparseMatrix FromRows(int[] starts, int[] columns, double[] values) => new(starts, columns, values);

    /// <summary>One row times a vector, summed in order so that the result does not depend on the processor.</summary>
    public static double Dot(this SparseMatrix matrix, int row, ReadOnlySpan<double> vector)
    {
        var columns = matrix.ColumnsOf(row);
        var values = matrix.ValuesOf(row);
        var sum = 0.0;
        for (var k = 0; k < columns.Length; k++)
            sum += values[k] * vector[columns[k]];
        return sum;
    }

    /// <summary>The matrix by columns. It does not know its own width, so the caller gives that.</summary>
    public static SparseMatrix Transpose(this SparseMatrix matrix, int columnCount)
    {
        var starts = new int[columnCount + 1];
        foreach (var column in matrix.Columns)
            starts[column + 1]++;
        for (var j = 0; j < columnCount; j++)
            starts[j + 1] += starts[j];

        var next = starts[..^1];
        var rows = new int[matrix.Columns.Length];
        var values = new double[matrix.Columns.Length];
        for (var i = 0; i < matrix.Starts.Length - 1; i++)
        {
            for (var k = matrix.Starts[i]; k < matrix.Starts[i + 1]; k++)
            {
                var place = next[matrix.Columns[k]]++;
                rows[place] = i;
                values[place] = matrix.Values[k];
            }
        }
        return new(starts, rows, values);
    }
}
