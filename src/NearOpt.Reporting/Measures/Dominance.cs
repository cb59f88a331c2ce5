using System.Runtime.CompilerServices;

namespace NearOpt.Reporting;

/// <summary>
/// Less is better on an axis that costs, and more on one that earns. An axis without a cost has no better or worse.
/// </summary>
internal static class Dominance
{
    /// <summary>How many points no other matches on every axis and beats on one; null if no axis has a cost.</summary>
    public static int? CountNonDominated(IReadOnlyList<ImmutableArray<double>> points, ImmutableArray<Axis> axes)
    {
        if (axes.All(axis => axis.Cost == 0))
            return null;
        int[] counted = [.. Enumerable.Range(0, axes.Length).Where(i => axes[i].Cost != 0 && Varies(i))];
        double[][] losses = [.. points.Select(LossesOf)];
        return losses.Count(loss => !Array.Exists(losses, other => Dominates(other, loss)));

        bool Varies(int axis) => points.Any(point => point[axis] != points[0][axis]);

        double[] LossesOf(ImmutableArray<double> point) =>
            Array.ConvertAll(counted, i => Math.Sign(axes[i].Cost) * point[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Dominates(double[] a, double[] b)
    {
        var isBetter = false;
        for (var i = 0; i < a.Length; i++)
        {
            if (!AxisSpread.Differ(a[i], b[i]))
                continue;
            if (a[i] > b[i])
                return false;
            isBetter = true;
        }
        return isBetter;
    }
}
