namespace NearOpt.Formats;

/// <summary>Collects coefficients in any order.</summary>
internal sealed class MatrixEntries
{
    // Blocks, because a list that doubles would hold a large matrix three times over while it grows.
    private const int BlockLength = 4096;
    private readonly List<(int Row, int Column, double Value)[]> blocks = [];
    private int count;

    public void Add(int row, int column, double value)
    {
        if (value == 0)
            return;
        if (count % BlockLength == 0)
            blocks.Add(new (int, int, double)[BlockLength]);
        blocks[^1][count % BlockLength] = (row, column, value);
        count = checked(count + 1);
    }

    /// <summary>
    /// Sums the entries that share a row and a column. <paramref name="repeated"/> hears of each such place, with the
    /// sum so far.
    /// </summary>
    public SparseMatrix Build(int rowCount, int columnCount, Action<int, int, double> repeated)
    {
        var starts = new int[rowCount + 1];
        for (var k = 0; k < count; k++)
            starts[blocks[k / BlockLength][k % BlockLength].Row + 1]++;
        for (var i = 0; i < rowCount; i++)
            starts[i + 1] += starts[i];
        var (ends, columns, values) = (starts[..^1], new int[count], new double[count]);
        for (var k = 0; k < count; k++)
        {
            var (row, column, value) = blocks[k / BlockLength][k % BlockLength];
            (columns[ends[row]], values[ends[row]]) = (column, value);
            ends[row]++;
        }

        var (firstPlace, kept) = (Arrays.Filled(columnCount, -1), 0);
        for (var i = 0; i < rowCount; i++)
        {
            var start = starts[i];
            for (var k = start; k < ends[i]; k++)
            {
                ref var first = ref firstPlace[columns[k]];
                if (first < start)
                {
                    first = k;
                    continue;
                }
                (values[first], values[k]) = (values[first] + values[k], 0);
                repeated(i, columns[k], values[first]);
            }
            starts[i] = kept;
            for (var k = start; k < ends[i]; k++)
            {
                if (values[k] == 0)
                    continue;
                (columns[kept], values[kept]) = (columns[k], values[k]);
                kept++;
            }
        }
        starts[rowCount] = kept;
        Array.Resize(ref columns, kept);
        Array.Resize(ref values, kept);
        return Matrices.FromRows(starts, columns, values);
    }
}
