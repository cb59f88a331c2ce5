using System.Numerics;
using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>
/// A sparse LU factorisation of a basis, with product-form updates. Vectors are indexed by position in pivot order,
/// which stands for both a row (<see cref="RowAt"/>) and a basic variable.
/// </summary>
internal sealed class BasisFactor(ScaledLp lp)
{
    private const double Tiny = 1e-14;

    private readonly PivotOrder order = new(lp);
    private readonly PackedColumns lower = new(),
        upper = new(),
        lowerRows = new(),
        upperRows = new(),
        etas = new();
    private readonly double[] inversePivots = new double[lp.RowCount];
    private readonly List<(int Position, double Inverse)> etaPivots = [];
    private readonly SparseVector spike = new(lp.RowCount),
        reached = new(lp.RowCount);
    private long etaWork;

    public int[] RowAt => order.Rows;

    public int[] PositionOf { get; } = new int[lp.RowCount];

    public int Updates => etaPivots.Count;

    /// <summary>The entries touched so far: a measure of time that repeats exactly.</summary>
    public long Work { get; private set; }

    /// <summary>Whether the updates have by now cost more than factorising again would.</summary>
    public bool IsDue =>
        Updates >= 1000 || etaWork > 40L * (lp.RowCount + lower.Entries + upper.Entries) + 4L * lp.Size;

    /// <summary>Factorises, and puts <paramref name="basic"/> in pivot order. False if the basis is singular.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factorise(int[] basic)
    {
        order.Arrange(basic);
        order.Variables.CopyTo(basic, 0);
        var (matrix, positions) = (lp.Columns, PositionOf);
        Array.Fill(positions, -1);
        foreach (var part in (ReadOnlySpan<PackedColumns>)[lower, upper, etas])
            part.Clear();
        etaPivots.Clear();
        etaWork = 0;
        for (var p = 0; p < order.Triangular; p++)
        {
            var (first, end, pivotRow) = (matrix.Starts[basic[p]], matrix.Starts[basic[p] + 1], RowAt[p]);
            var at = first;
            while (matrix.Columns[at] != pivotRow)
                at++;
            var inverse = inversePivots[p] = 1 / matrix.Values[at];
            for (var k = first; k < end; k++)
            {
                if (positions[matrix.Columns[k]] is >= 0 and var earlier)
                    upper.Add(earlier, matrix.Values[k]);
                else if (k != at)
                    lower.Add(matrix.Columns[k], matrix.Values[k] * inverse);
            }
            Close(p, pivotRow);
        }
        for (var p = order.Triangular; p < basic.Length; p++)
        {
            if (!Eliminate(p, basic[p]))
                return false;
        }
        for (var k = 0; k < lower.Entries; k++)
            lower.Indices[k] = positions[lower.Indices[k]];
        lowerRows.Transpose(lower);
        upperRows.Transpose(upper);
        Work += 10L * (lp.RowCount + lower.Entries + upper.Entries);
        return true;
    }

    /// <summary>Replaces the basic variable at a position by the one whose solved column is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int position, SparseVector column)
    {
        foreach (var p in column)
        {
            if (p != position && Math.Abs(column.Values[p]) > Tiny)
                etas.Add(p, column.Values[p]);
        }
        etas.EndColumn();
        etaPivots.Add((position, 1 / column.Values[position]));
    }

    /// <summary>Solves <c>B·x = v</c> in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(SparseVector vector)
    {
        Forward(lower, null, vector);
        Backward(upper, inversePivots, vector);
        var (values, before) = (vector.Values, Work);
        for (var e = 0; e < etaPivots.Count; e++)
        {
            var (position, inverse) = etaPivots[e];
            if (Math.Abs(values[position]) > Tiny)
                Subtract(etas, e, values[position] *= inverse, values, vector.Marks);
        }
        etaWork += Work - before + Updates;
    }

    /// <summary>Solves <c>Bᵀ·x = v</c> in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveTransposed(SparseVector vector)
    {
        var (values, starts, indices, entries) = (vector.Values, etas.Starts, etas.Indices, etas.Values);
        for (var e = etaPivots.Count - 1; e >= 0; e--)
        {
            var (position, inverse) = etaPivots[e];
            var sum = values[position];
            for (int k = starts[e], end = starts[e + 1]; k < end; k++)
                sum -= entries[k] * values[indices[k]];
            values[position] = 0;
            if (Math.Abs(sum) > Tiny)
                vector.Add(position, sum * inverse);
        }
        (Work, etaWork) = (Work + etas.Entries / 2, etaWork + etas.Entries + 4 * Updates);
        Forward(upperRows, inversePivots, vector);
        Backward(lowerRows, null, vector);
    }

    // Applies the earlier eliminations to a spike, and pivots on its largest entry in a row that has no pivot yet.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Eliminate(int position, int variable)
    {
        var matrix = lp.Columns;
        for (var k = matrix.Starts[variable]; k < matrix.Starts[variable + 1]; k++)
            Reach(matrix.Columns[k], matrix.Values[k]);
        for (var word = 0; word < reached.Marks.Length; word++)
        {
            while (reached.Marks[word] is not 0 and var bits)
            {
                reached.Marks[word] = bits & (bits - 1);
                var p = (word << 6) + BitOperations.TrailingZeroCount(bits);
                if (spike.Values[RowAt[p]] is var value && Math.Abs(value) <= Tiny)
                    continue;
                upper.Add(p, value);
                for (var k = lower.Starts[p]; k < lower.Starts[p + 1]; k++)
                    Reach(lower.Indices[k], -value * lower.Values[k]);
            }
        }
        var (pivotRow, largest) = (-1, 1e-10);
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
                if (PositionOf[row] < 0 && row != pivotRow && Math.Abs(spike.Values[row]) > Tiny)
                    lower.Add(row, spike.Values[row] * inversePivots[position]);
            }
            Close(position, pivotRow);
        }
        spike.Clear();
        return pivotRow >= 0;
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
        (RowAt[position], PositionOf[row]) = (row, position);
        lower.EndColumn();
        upper.EndColumn();
    }

    // A word of marks is read again after each entry, since the entry's column can add marks to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(PackedColumns triangle, double[]? inverses, SparseVector vector)
    {
        var (values, marks) = (vector.Values, vector.Marks);
        for (var word = 0; word < marks.Length; word++)
        {
            for (var bits = marks[word]; bits != 0; )
            {
                var bit = BitOperations.TrailingZeroCount(bits);
                Substitute(triangle, inverses, (word << 6) + bit, values, marks);
                bits = marks[word] & (~1UL << bit);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(PackedColumns triangle, double[]? inverses, SparseVector vector)
    {
        var (values, marks) = (vector.Values, vector.Marks);
        for (var word = marks.Length - 1; word >= 0; word--)
        {
            for (var bits = marks[word]; bits != 0; )
            {
                var bit = BitOperations.Log2(bits);
                Substitute(triangle, inverses, (word << 6) + bit, values, marks);
                bits = marks[word] & ((1UL << bit) - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Substitute(PackedColumns triangle, double[]? inverses, int position, double[] values, ulong[] marks)
    {
        if (Math.Abs(values[position]) > Tiny)
        {
            Subtract(
                triangle,
                position,
                inverses is null ? values[position] : values[position] *= inverses[position],
                values,
                marks
            );
            return;
        }
        values[position] = 0;
        marks[position >> 6] &= ~(1UL << position);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(PackedColumns matrix, int column, double factor, double[] values, ulong[] marks)
    {
        var (indices, entries, first, end) = (
            matrix.Indices,
            matrix.Values,
            matrix.Starts[column],
            matrix.Starts[column + 1]
        );
        for (var k = first; k < end; k++)
        {
            var index = indices[k];
            values[index] -= factor * entries[k];
            marks[index >> 6] |= 1UL << index;
        }
        Work += end - first + 2;
    }
}
