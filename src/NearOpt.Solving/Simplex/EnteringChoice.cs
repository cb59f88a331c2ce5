using System.Runtime.CompilerServices;

namespace NearOpt.Solving;

/// <summary>
/// The dual ratio test with bound flipping: variables that can cross their whole range without repairing the leaving
/// one are flipped, and of those that then tie within the tolerance, the one with the largest pivot enters.
/// </summary>
internal sealed class EnteringChoice(SimplexState state)
{
    private readonly double[] ratios = new double[state.Places.Length];
    private readonly int[] candidates = new int[state.Places.Length];
    private int flips;

    /// <summary>The variables that go to their other bound.</summary>
    public ReadOnlySpan<int> Flips => candidates.AsSpan(0, flips);

    /// <param name="row">The leaving variable's row of the tableau.</param>
    /// <param name="excess">How far it is beyond its bound; negative below the lower one.</param>
    /// <returns>The entering variable; null if none can repair the leaving one, so that the LP is infeasible.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Choose(SparseVector row, double excess)
    {
        var remaining = Math.Abs(excess) - state.Tolerance;
        var count = ListCandidates(row, Math.Sign(excess), remaining);
        var entries = row.Values;
        for (flips = 0; flips < count; )
        {
            // Harris's test: the candidates that tie with the next one.
            var end = flips;
            var best = candidates[flips];
            var reach = double.PositiveInfinity;
            var repaired = 0.0;
            for (; end < count && ratios[end] <= reach; end++)
            {
                var j = candidates[end];
                var size = Math.Abs(entries[j]);
                reach = double.MinNative(reach, ratios[end] + state.DualTolerance / size);
                repaired += size * (state.Upper[j] - state.Lower[j]);
                best = size > Math.Abs(entries[best]) ? j : best;
            }
            if (repaired >= remaining)
                return best;
            remaining -= repaired;
            flips = end;
        }
        return null;
    }

    // By their ratios, up to the first that could repair the leaving variable alone.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListCandidates(SparseVector row, int side, double remaining)
    {
        var (places, entries) = (state.Places, row.Values);
        var count = 0;
        var limit = double.PositiveInfinity;
        foreach (var j in row)
        {
            var size = places[j] == Place.Free ? Math.Abs(entries[j]) : side * (int)places[j] * entries[j];
            if (size <= Tolerances.Pivot)
                continue;
            var range = state.Upper[j] - state.Lower[j];
            var slack = places[j] == Place.Free ? 0 : double.MaxNative(0, (int)places[j] * state.Reduced[j]);
            if (range == 0 || slack > limit * size)
                continue;
            if (size * range >= remaining)
                limit = double.MinNative(limit, (slack + state.DualTolerance) / size);
            ratios[count] = slack / size;
            candidates[count++] = j;
        }

        var kept = 0;
        for (var k = 0; k < count; k++)
        {
            ratios[kept] = ratios[k];
            candidates[kept] = candidates[k];
            kept += ratios[k] <= limit ? 1 : 0;
        }
        ratios.AsSpan(0, kept).Sort(candidates.AsSpan(0, kept));
        return kept;
    }
}
