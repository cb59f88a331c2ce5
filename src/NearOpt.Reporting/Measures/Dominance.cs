using System.Runtime.CompilerServices;

namespace NearOpt.Reporting;

/// <summary>
/// Less is better on an axis that costs, and more on one that earns. An axis without a cost has no better or worse.
/// </summary>
internal static class Dominance
{
    /// <summary>How many points no other matches on every axis and beats on one.</summary>
    public static int CountNonDominated(IReadOnlyList<ImmutableArray<double>> points, ImmutableArray<Axis> axes)
    {
        int[] costed =
        [
            .. Enumerable
                .Range(0, axes.Length)
                .Where(i => axes[i].Cost != 0 && points.Any(point => point[i] != points[0][i])),
        ];
        double[][] losses =
        [
            .. points.Select(point => Array.ConvertAll(costed, i => axes[i].Cost > 0 ? point[i] : -point[i])),
        ];
        return losses.Count(loss => !Array.Exists(losses, other => other != loss && Dominates(other, loss)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Dominates(double[] a, double[] b)
    {
        var better = false;
        for (var i = 0; i < a.Length; i++)
        {
            var noise = 1e-6 * Math.Max(1, Math.Abs(b[i]));
            if (a[i] > b[i] + noise)
                return false;
            better |= a[i] < b[i] - noise;
        }
        return better;
    }
}
