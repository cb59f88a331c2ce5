using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>
/// Dual steepest-edge pricing. The best merit is kept for each block of 64 positions, so a choice looks only at what
/// changed.
/// </summary>
internal sealed class LeavingChoice(SimplexState state)
{
    private readonly float[] merits = new float[64 * ((state.Basic.Length + 63) / 64)],
        best = new float[(state.Basic.Length + 63) / 64];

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
    /// The position of the variable that should leave the basis; -1 when all are within their bounds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose()
    {
        if (best.Length == 0 || TensorPrimitives.MaxNumber<float>(best) is not (> 0 and var merit))
            return -1;
        var first = 64 * Bits(best).IndexOf(BitConverter.SingleToInt32Bits(merit));
        return first + Bits(merits).Slice(first, 64).IndexOf(BitConverter.SingleToInt32Bits(merit));
    }

    private static Span<int> Bits(float[] values) =>
        System.Runtime.InteropServices.MemoryMarshal.Cast<float, int>(values.AsSpan());

    // Floats that are not negative order like their bits, and the maximum of integers needs no care for NaN.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Summarise(int block) =>
        best[block] = BitConverter.Int32BitsToSingle(TensorPrimitives.Max<int>(Bits(merits).Slice(64 * block, 64)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Rate(int position)
    {
        var j = state.Basic[position];
        var excess = double.MaxNative(state.Lower[j] - state.Values[j], state.Values[j] - state.Upper[j]);
        merits[position] = excess > state.Tolerance ? (float)(excess * excess / state.Weights[j]) + 1e-30f : 0;
    }
}
