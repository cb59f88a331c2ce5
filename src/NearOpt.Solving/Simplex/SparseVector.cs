using System.Numerics;
using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// A vector with one bit per entry that may be non-zero, so that work on it follows its entries and not its length.
/// </summary>
internal sealed class SparseVector(int length)
{
    /// <summary>In a scaled LP, an entry below this is what rounding leaves of a zero.</summary>
    public const double Tiny = 1e-14;

    public double[] Values { get; } = new double[length];

    public ulong[] Marks { get; } = new ulong[(length + 63) / 64];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value)
    {
        Values[index] += value;
        Marks[index >> 6] |= 1UL << index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int index, double value)
    {
        Values[index] = value;
        Marks[index >> 6] |= 1UL << index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Unmark(int index) => Marks[index >> 6] &= ~(1UL << index);

    /// <summary>Subtracts a multiple of a column, and gives the work that it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Subtract(PackedColumns matrix, int column, double factor)
    {
        var (values, marks) = (Values, Marks);
        var (indices, entries) = (matrix.Indices, matrix.Values);
        var (first, end) = (matrix.Starts[column], matrix.Starts[column + 1]);
        for (var k = first; k < end; k++)
        {
            var index = indices[k];
            values[index] -= factor * entries[k];
            marks[index >> 6] |= 1UL << index;
        }
        return end - first + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        foreach (var index in this)
            Values[index] = 0;
        Array.Clear(Marks);
    }

    /// <summary>The marked positions, ascending.</summary>
    public Enumerator GetEnumerator() => new(Marks);

    internal struct Enumerator(ulong[] marks)
    {
        private int word = -1;
        private ulong bits;

        public int Current { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (bits == 0)
            {
                if (++word >= marks.Length)
                    return false;
                bits = marks[word];
            }
            Current = (word << 6) + BitOperations.TrailingZeroCount(bits);
            bits &= bits - 1;
            return true;
        }
    }
}
