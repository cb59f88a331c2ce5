using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace NearOpt.Solving;

/// <summary>
/// Dual steepest-edge pricing. The best merit is kept for each block of 64 positions, so a choice looks only at what
/// changed.
/// </summary>
internal sealed class LeavingChoice(SimplexState state)
{
    private const int Block = 64;

    // Keeps the merit of a tiny excess above zero.
    private const float LeastMerit = 1e-30f;

    private readonly float[] merits = new float[Block * BlocksOf(state)];
    private readonly float[] best = new float[BlocksOf(state)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RefreshAll()
    {
        for (var p = 0; p < state.Basic.Length; p++)
            Rate(p);
        for (var block = 0; block < best.Length; block++)
            Summarise(block);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refresh(SparseVector changed)
    {
        foreach (var p in changed)
            Rate(p);
        for (var block = 0; block < best.Length; block++)
        {
            if (changed.Marks[block] != 0)
                Summarise(block);
        }
    }

    /// <summary>
    /// The position of the variable that should leave the basis; null when all are within their bounds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Choose()
    {
        if (best.Length == 0 || TensorPrimitives.MaxNumber<float>(best) is not (> 0 and var merit))
            return null;
        var first = Block * Bits(best).IndexOf(BitConverter.SingleToInt32Bits(merit));
        return first + Bits(merits).Slice(first, Block).IndexOf(BitConverter.SingleToInt32Bits(merit));
    }

    public void Refresh(int position)
    {
        Rate(position);
        Summarise(position / Block);
    }

    private static int BlocksOf(SimplexState state) => (state.Basic.Length + Block - 1) / Block;

    private static Span<int> Bits(float[] values) => MemoryMarshal.Cast<float, int>(values.AsSpan());

    // Floats that are not negative order like their bits, and the maximum of integers needs no care for NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Summarise(int block) =>
        best[block] = BitConverter.Int32BitsToSingle(
            TensorPrimitives.Max<int>(Bits(merits).Slice(Block * block, Block))
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Rate(int position)
    {
        var j = state.Basic[position];
        var excess = double.MaxNative(state.Lower[j] - state.Values[j], state.Values[j] - state.Upper[j]);
        merits[position] = excess > state.Tolerance ? (float)(excess * excess / state.Weights[j]) + LeastMerit : 0;
    }
}
