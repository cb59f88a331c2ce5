namespace NearOpt.Formats;

/// <summary>Hears of a row and column that were given more than once, with their sum so far.</summary>
internal delegate void RepeatListener(int row, int column, double sum);

/// <summary>Collects coefficients in any order.</summary>
internal sealed class MatrixEntries
{
    // Blocks, because a list that doubles would hold a large matrix three times over while it grows.
    private const int BlockLength = 4096;
    private readonly List<Entry[]> blocks = [];
    private int count;

    private ref Entry this[int index] => ref blocks[index / BlockLength][index % BlockLength];

    public void Add(int row, int column, double value)
    {
        if (value == 0)
            return;
        if (count % BlockLength == 0)
            blocks.Add(new Entry[BlockLength]);
        this[count] = new(row, column, value);
        count = checked(count + 1);
    }

    /// <summary>Sums the entries that share a row and a column. Each row keeps the order of first mention.</summary>
    public SparseMatrix Build(int rowCount, int columnCount, RepeatListener repeated)
    {
        var rows = SortByRow(rowCount);
        SumRepeats(rows, columnCount, repeated);
        return WithoutZeros(rows);
    }

    private CompressedRows SortByRow(int rowCount)
    {
        var rows = new CompressedRows(new int[rowCount + 1], new int[count], new double[count]);
        for (var k = 0; k < count; k++)
            rows.Starts[this[k].Row + 1]++;
        for (var i = 0; i < rowCount; i++)
            rows.Starts[i + 1] += rows.Starts[i];

        var next = rows.Starts[..^1];
        for (var k = 0; k < count; k++)
        {
            var (row, column, value) = this[k];
            var place = next[row]++;
            rows.Columns[place] = column;
            rows.Values[place] = value;
        }
        return rows;
    }

    /// <summary>Moves each repeat into its row's first entry for that column, and leaves a zero behind.</summary>
    private static void SumRepeats(CompressedRows rows, int columnCount, RepeatListener repeated)
    {
        var (starts, columns, values) = rows;
        var firstPlaces = Arrays.Filled(columnCount, -1);
        for (var i = 0; i < starts.Length - 1; i++)
        {
            for (var k = starts[i]; k < starts[i + 1]; k++)
            {
                ref var first = ref firstPlaces[columns[k]];
                if (first < starts[i])
                {
                    first = k;
                    continue;
                }
                values[first] += values[k];
                values[k] = 0;
                repeated(i, columns[k], values[first]);
            }
        }
    }

    private static SparseMatrix WithoutZeros(CompressedRows rows)
    {
        var (starts, columns, values) = rows;
        var kept = 0;
        for (var i = 0; i < starts.Length - 1; i++)
        {
            var start = starts[i];
            starts[i] = kept;
            for (var k = start; k < starts[i + 1]; k++)
            {
                if (values[k] == 0)
                    continue;
                columns[kept] = columns[k];
                values[kept] = values[k];
                kept++;
            }
        }
        starts[^1] = kept;
        Array.Resize(ref columns, kept);
        Array.Resize(ref values, kept);
        return Matrices.FromRows(starts, columns, values);
    }

    private readonly record struct Entry(int Row, int Column, double Value);

    private readonly record struct CompressedRows(int[] Starts, int[] Columns, double[] Values);
}
