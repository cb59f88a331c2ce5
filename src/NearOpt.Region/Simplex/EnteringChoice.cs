using System.Runtime.CompilerServices;

namespace NearOpt.Region;

/// <summary>
/// The dual ratio test with bound flipping: variables that can cross their whole range without repairing the leaving
/// one are flipped, and of those that then tie within the tolerance, the one with the largest pivot enters.
/// </summary>
internal sealed class EnteringChoice(SimplexState state)
{
    private const double SmallestPivot = 1e-9;

    private readonly double[] ratios = new double[state.Places.Length];
    private readonly int[] candidates = new int[state.Places.Length];
    private int flips;

    /// <summary>The variables that go to their other bound.</summary>
    public ReadOnlySpan<int> Flips => candidates.AsSpan(0, flips);

    /// <param name="row">The leaving variable's row of the tableau.</param>
    /// <param name="excess">How far it is beyond its bound; negative below the lower one.</param>
    /// <param name="tolerance">A reduced cost may get the wrong sign by this much.</param>
    /// <returns>The entering variable; -1 if none can repair the leaving one, so that the LP is infeasible.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Choose(SparseVector row, double excess, double tolerance)
    {
        var (places, alphas, sign, remaining) = (
            state.Places,
            row.Values,
            Math.Sign(excess),
            Math.Abs(excess) - state.Tolerance
        );

        // No step goes past a variable that could repair the leaving one alone.
        var (count, limit) = (0, double.PositiveInfinity);
        foreach (var j in row)
        {
            var size = places[j] == Place.Free ? Math.Abs(alphas[j]) : sign * (int)places[j] * alphas[j];
            if (size <= SmallestPivot)
                continue;
            var (range, slack) = (
                state.Upper[j] - state.Lower[j],
                places[j] == Place.Free ? 0 : double.MaxNative(0, (int)places[j] * state.Reduced[j])
            );
            if (range == 0 || slack > limit * size)
                continue;
            if (size * range >= remaining)
                limit = double.MinNative(limit, (slack + tolerance) / size);
            (ratios[count], candidates[count]) = (slack / size, j);
            count++;
        }
        var kept = 0;
        for (var k = 0; k < count; k++)
        {
            (ratios[kept], candidates[kept]) = (ratios[k], candidates[k]);
            kept += ratios[k] <= limit ? 1 : 0;
        }
        ratios.AsSpan(0, kept).Sort(candidates.AsSpan(0, kept));

        for (flips = 0; flips < kept; )
        {
            var (end, best, reach, repaired) = (flips, candidates[flips], double.PositiveInfinity, 0.0);
            for (; end < kept && ratios[end] <= reach; end++)
            {
                var j = candidates[end];
                reach = double.MinNative(reach, ratios[end] + tolerance / Math.Abs(alphas[j]));
                repaired += Math.Abs(alphas[j]) * (state.Upper[j] - state.Lower[j]);
                best = Math.Abs(alphas[j]) > Math.Abs(alphas[best]) ? j : best;
            }
            if (repaired >= remaining)
                return best;
            (remaining, flips) = (remaining - repaired, end);
        }
        return -1;
    }
}
