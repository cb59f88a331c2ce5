using System.Numerics;
using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// A sparse LU factorisation of a basis, with product-form updates. Vectors are indexed by position in pivot order,
/// which stands for both a row (<see cref="RowAt"/>) and a basic variable.
/// </summary>
internal sealed class BasisFactor(ScaledLp lp)
{
    // In a scaled LP, a column whose pivot is smaller than this depends on the others.
    private const double SmallestPivot = 1e-10;

    // What a factorisation takes for each of its entries, alone and with the values and reduced costs that follow it.
    private const long WorkPerEntry = 10;
    private const long WorkPerEntryInAll = 40;

    private readonly PivotOrder order = new(lp);
    private readonly PackedColumns lower = new();
    private readonly PackedColumns upper = new();
    private readonly PackedColumns lowerRows = new();
    private readonly PackedColumns upperRows = new();
    private readonly EtaFile etas = new(lp.RowCount);
    private readonly double[] inversePivots = new double[lp.RowCount];
    private readonly SparseVector spike = new(lp.RowCount);
    private readonly SparseVector reached = new(lp.RowCount);
    private long ownWork;

    public int[] RowAt => order.Rows;

    public int[] PositionOf { get; } = new int[lp.RowCount];

    public int Updates => etas.Count;

    /// <summary>The entries touched so far: a measure of time that repeats exactly.</summary>
    public long Work => ownWork + etas.Work;

    /// <summary>Whether the updates have by now cost more than factorising again would.</summary>
    public bool IsDue => Updates >= EtaFile.MostUpdates || etas.Work > WorkPerEntryInAll * (Entries + lp.Size / 10);

    private long Entries => lp.RowCount + lower.Entries + upper.Entries;

    /// <summary>Factorises, and puts <paramref name="basic"/> in pivot order. False if the basis is singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factorise(int[] basic)
    {
        order.Arrange(basic);
        order.Variables.CopyTo(basic, 0);
        Array.Fill(PositionOf, -1);
        ownWork += etas.Work;
        lower.Clear();
        upper.Clear();
        etas.Clear();
        for (var position = 0; position < order.Triangular; position++)
            TakeTriangular(position, basic[position]);
        for (var position = order.Triangular; position < basic.Length; position++)
        {
            if (!Eliminate(position, basic[position]))
                return false;
        }
        for (var k = 0; k < lower.Entries; k++)
            lower.Indices[k] = PositionOf[lower.Indices[k]];
        lowerRows.Transpose(lower);
        upperRows.Transpose(upper);
        ownWork += WorkPerEntry * Entries;
        return true;
    }

    /// <inheritdoc cref="PivotOrder.Tighten"/>
    public bool Tighten() => order.Tighten();

    /// <inheritdoc cref="EtaFile.Add"/>
    public void Update(int position, SparseVector column) => etas.Add(position, column);

    /// <summary>Solves <c>B·x = v</c> in place.</summary>
    public void Solve(SparseVector vector)
    {
        ownWork += TriangularSolve.Forward(lower, null, vector);
        ownWork += TriangularSolve.Backward(upper, inversePivots, vector);
        etas.Apply(vector);
    }

    /// <summary>Solves <c>Bᵀ·x = v</c> in place.</summary>
    public void SolveTransposed(SparseVector vector)
    {
        etas.ApplyTransposed(vector);
        ownWork += TriangularSolve.Forward(upperRows, inversePivots, vector);
        ownWork += TriangularSolve.Backward(lowerRows, null, vector);
    }

    // A column of the triangular part needs no elimination.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TakeTriangular(int position, int variable)
    {
        var rows = lp.Columns.ColumnsOf(variable);
        var values = lp.Columns.ValuesOf(variable);
        var pivot = 0;
        while (rows[pivot] != RowAt[position])
            pivot++;
        var inverse = inversePivots[position] = 1 / values[pivot];
        for (var k = 0; k < rows.Length; k++)
        {
            if (PositionOf[rows[k]] >= 0)
                upper.Add(PositionOf[rows[k]], values[k]);
            else if (k != pivot)
                lower.Add(rows[k], values[k] * inverse);
        }
        Close(position, rows[pivot]);
    }

    // Pivots a spike on its largest entry in a row that has no pivot yet.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Eliminate(int position, int variable)
    {
        LoadSpike(variable);
        var pivotRow = -1;
        var largest = SmallestPivot;
        foreach (var row in spike)
        {
            if (PositionOf[row] < 0 && Math.Abs(spike.Values[row]) > largest)
                (pivotRow, largest) = (row, Math.Abs(spike.Values[row]));
        }
        if (pivotRow >= 0)
        {
            inversePivots[position] = 1 / spike.Values[pivotRow];
            foreach (var row in spike)
            {
                if (PositionOf[row] < 0 && row != pivotRow && Math.Abs(spike.Values[row]) > SparseVector.Tiny)
                    lower.Add(row, spike.Values[row] * inversePivots[position]);
            }
            Close(position, pivotRow);
        }
        spike.Clear();
        return pivotRow >= 0;
    }

    // Applies the earlier eliminations to a column, in their order.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadSpike(int variable)
    {
        var matrix = lp.Columns;
        for (var k = matrix.Starts[variable]; k < matrix.Starts[variable + 1]; k++)
            Reach(matrix.Columns[k], matrix.Values[k]);
        for (var word = 0; word < reached.Marks.Length; word++)
        {
            while (reached.Marks[word] != 0)
            {
                var earlier = (word << 6) + BitOperations.TrailingZeroCount(reached.Marks[word]);
                reached.Unmark(earlier);
                var value = spike.Values[RowAt[earlier]];
                if (Math.Abs(value) <= SparseVector.Tiny)
                    continue;
                upper.Add(earlier, value);
                for (var k = lower.Starts[earlier]; k < lower.Starts[earlier + 1]; k++)
                    Reach(lower.Indices[k], -value * lower.Values[k]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(int row, double change)
    {
        spike.Add(row, change);
        if (PositionOf[row] >= 0)
            reached.Add(PositionOf[row], 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int position, int row)
    {
        RowAt[position] = row;
        PositionOf[row] = position;
        lower.EndColumn();
        upper.EndColumn();
    }
}
