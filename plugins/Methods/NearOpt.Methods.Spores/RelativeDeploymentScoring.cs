using Microsoft.Extensions.Logging;

namespace NearOpt.Methods.Spores;

/// <summary>Each solution adds its share of each axis's maximum, or of the minimum where it is negative.</summary>
internal sealed class RelativeDeploymentScoring(ILogger logger) : IWeightStrategy
{
    private const int Positive = 1;
    private const int Negative = -1;

    public void Weigh(WeightContext context, Span<double> weights)
    {
        foreach (var sign in (int[])[Positive, Negative])
        {
            var totals = Totals(context, sign);
            var ends = Ends(context, totals, sign);
            foreach (var (i, axis) in context.Axes.Index())
            {
                if (totals[i] != 0 && !axis.IsZero(ends[i]))
                    weights[i] += totals[i] / Math.Abs(ends[i]);
            }
        }
    }

    /// <summary>The sum of each axis's values of one sign.</summary>
    private static double[] Totals(WeightContext context, int sign)
    {
        var totals = new double[context.Axes.Length];
        foreach (var point in context.History)
        {
            for (var i = 0; i < totals.Length; i++)
            {
                var axis = context.Axes[i];
                if (Math.Sign(point[i]) == sign && !axis.IsZero(point[i]) && !axis.IsOpen)
                    totals[i] += point[i];
            }
        }
        return totals;
    }

    /// <summary>The declared bounds on one side, with the region's ends in place of those that are missing.</summary>
    private double[] Ends(WeightContext context, double[] totals, int sign)
    {
        double[] ends = [.. context.Axes.Select(axis => sign == Positive ? axis.Upper : axis.Lower)];

        // An axis that no solution has used weighs nothing whatever its end, so that solve is saved.
        int[] missing = [.. Enumerable.Range(0, ends.Length).Where(i => totals[i] != 0 && double.IsInfinity(ends[i]))];
        if (missing.Length == 0)
            return ends;
        logger.LogWarning(
            "Some axes declare no {Side} bound, so spores uses their {End} in the region. "
                + "Finding it can take one solve per axis.",
            sign == Positive ? "upper" : "lower",
            sign == Positive ? "maximum" : "minimum"
        );
        var found = sign == Positive ? context.Ranges.Maxima(missing) : context.Ranges.Minima(missing);
        foreach (var (axis, end) in missing.Zip(found))
            ends[axis] = end;
        return ends;
    }
}
