using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// Orders a basis so that it is triangular but for a few spike columns at the end. A dispatch is close to a network,
/// whose bases are triangular, so the spikes are few and nothing else fills in.
/// </summary>
internal sealed class PivotOrder(ScaledLp lp)
{
    // Threshold pivoting: once there are spikes, a pivot is at least this share of its column's largest entry. The
    // first keeps a dispatch sparse. A meshed grid's voltage laws need the others, or its spikes' entries grow along
    // the loops.
    private static readonly double[] Thresholds = [0.05, 0.5, 0.99];

    private readonly PackedColumns byColumn = new();
    private readonly PackedColumns byRow = new();
    private readonly int[] columnCounts = new int[lp.RowCount];
    private readonly int[] rowCounts = new int[lp.RowCount];
    private readonly bool[] columnDone = new bool[lp.RowCount];
    private readonly bool[] rowDone = new bool[lp.RowCount];

    // The lines with one entry left, and the rows with two.
    private readonly Stack<int> singles = [];
    private readonly Stack<int> pairs = [];
    private int spikes;
    private int strictness;

    /// <summary>The basic variables in pivot order.</summary>
    public int[] Variables { get; } = new int[lp.RowCount];

    /// <summary>The pivot row of each of the first <see cref="Triangular"/> variables.</summary>
    public int[] Rows { get; } = new int[lp.RowCount];

    public int Triangular { get; private set; }

    /// <summary>Trades sparsity for accuracy from now on. False if there is none left to trade.</summary>
    public bool Tighten()
    {
        if (strictness == Thresholds.Length - 1)
            return false;
        strictness++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Arrange(int[] basic)
    {
        var matrix = lp.Columns;
        byColumn.Clear();
        foreach (var variable in basic)
        {
            for (int k = matrix.Starts[variable], end = matrix.Starts[variable + 1]; k < end; k++)
                byColumn.Add(matrix.Columns[k], matrix.Values[k]);
            byColumn.EndColumn();
        }
        byRow.Transpose(byColumn);
        Array.Clear(columnDone);
        Array.Clear(rowDone);
        Triangular = spikes = 0;
        for (var i = 0; i < basic.Length; i++)
        {
            columnCounts[i] = byColumn.Starts[i + 1] - byColumn.Starts[i];
            rowCounts[i] = byRow.Starts[i + 1] - byRow.Starts[i];
        }
        PeelColumns(basic);
        PeelRows(basic);
    }

    // A column with one row left pivots there.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PeelColumns(int[] basic)
    {
        for (var first = 0; first < basic.Length; first++)
        {
            for (var column = first; column >= 0; column = singles.TryPop(out var next) ? next : -1)
            {
                if (columnDone[column] || columnCounts[column] != 1)
                    continue;
                var row = byColumn.Indices[FirstOpen(byColumn, column, rowDone)];
                Place(basic, column, row);
                for (int k = byRow.Starts[row], end = byRow.Starts[row + 1]; k < end; k++)
                {
                    if (--columnCounts[byRow.Indices[k]] == 1)
                        singles.Push(byRow.Indices[k]);
                }
            }
        }
    }

    // A row with one column left pivots there. When there is none, a column of a short row is set aside as a spike.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PeelRows(int[] basic)
    {
        pairs.Clear();
        for (var row = basic.Length - 1; row >= 0; row--)
            Note(row);
        for (var unseen = 0; Triangular + spikes < basic.Length; )
        {
            int column;
            if (singles.TryPop(out var row))
            {
                if (rowDone[row] || rowCounts[row] != 1)
                    continue;
                var entry = FirstOpen(byRow, row, columnDone);
                column = byRow.Indices[entry];
                if (spikes == 0 || Math.Abs(byRow.Values[entry]) >= Thresholds[strictness] * LargestOpen(column))
                    Place(basic, column, row);
            }
            else if (pairs.TryPop(out row))
            {
                if (rowDone[row] || rowCounts[row] != 2)
                    continue;
                column = byRow.Indices[FirstOpen(byRow, row, columnDone)];
            }
            else
            {
                column = unseen = Array.IndexOf(columnDone, false, unseen);
            }
            if (!columnDone[column])
            {
                columnDone[column] = true;
                spikes++;
                Variables[^spikes] = basic[column];
            }
            for (int k = byColumn.Starts[column], end = byColumn.Starts[column + 1]; k < end; k++)
            {
                rowCounts[byColumn.Indices[k]]--;
                Note(byColumn.Indices[k]);
            }
        }
        singles.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int row)
    {
        if (!rowDone[row] && rowCounts[row] is 1 or 2)
            (rowCounts[row] == 1 ? singles : pairs).Push(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(int[] basic, int column, int row)
    {
        columnDone[column] = rowDone[row] = true;
        Variables[Triangular] = basic[column];
        Rows[Triangular] = row;
        Triangular++;
    }

    private double LargestOpen(int column)
    {
        var largest = 0.0;
        for (var k = byColumn.Starts[column]; k < byColumn.Starts[column + 1]; k++)
            largest = rowDone[byColumn.Indices[k]] ? largest : Math.Max(largest, Math.Abs(byColumn.Values[k]));
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstOpen(PackedColumns lines, int line, bool[] done)
    {
        var k = lines.Starts[line];
        while (done[lines.Indices[k]])
            k++;
        return k;
    }
}
