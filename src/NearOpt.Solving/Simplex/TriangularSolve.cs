using System.Numerics;
using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// Substitution with a triangular matrix, in place, that visits only the vector's marked entries. A word of marks is
/// read again after each entry, since that entry's column can add marks to it. Each gives the entries that it touched.
/// </summary>
internal static class TriangularSolve
{
    /// <param name="triangle">Lower, without its diagonal.</param>
    /// <param name="inverses">Those of the diagonal; null for ones.</param>
    /// <param name="vector">The right-hand side, and then the solution.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Forward(PackedColumns triangle, double[]? inverses, SparseVector vector)
    {
        var marks = vector.Marks;
        var work = 0L;
        for (var word = 0; word < marks.Length; word++)
        {
            for (var bits = marks[word]; bits != 0; )
            {
                var bit = BitOperations.TrailingZeroCount(bits);
                work += Substitute(triangle, inverses, (word << 6) + bit, vector);
                bits = marks[word] & (~1UL << bit);
            }
        }
        return work;
    }

    /// <summary>As <see cref="Forward"/>, with an upper triangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static long Backward(PackedColumns triangle, double[]? inverses, SparseVector vector)
    {
        var marks = vector.Marks;
        var work = 0L;
        for (var word = marks.Length - 1; word >= 0; word--)
        {
            for (var bits = marks[word]; bits != 0; )
            {
                var bit = BitOperations.Log2(bits);
                work += Substitute(triangle, inverses, (word << 6) + bit, vector);
                bits = marks[word] & ((1UL << bit) - 1);
            }
        }
        return work;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Substitute(PackedColumns triangle, double[]? inverses, int position, SparseVector vector)
    {
        ref var value = ref vector.Values[position];
        if (Math.Abs(value) <= SparseVector.Tiny)
        {
            value = 0;
            vector.Unmark(position);
            return 0;
        }
        if (inverses is not null)
            value *= inverses[position];
        return vector.Subtract(triangle, position, value);
    }
}
