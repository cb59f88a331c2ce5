using Microsoft.Extensions.Logging;

namespace NearOpt.Methods.Spores;

/// <summary>SPORES (Lombardi et al. 2020).</summary>
[WeightStrategy(
    "spores",
    "Penalises each axis by the share of its maximum that earlier solutions used.",
    Deterministic = true
)]
internal sealed class SporesStrategy(PluginContext plugin) : IWeightStrategy
{
    private bool explained;

    public void Weigh(WeightContext context, Span<double> weights)
    {
        var axes = context.Axes;
        foreach (var point in context.History)
        {
            for (var i = 0; i < weights.Length; i++)
                weights[i] += axes[i].IsZero(point[i]) || axes[i].IsOpen ? 0 : point[i];
        }

        // An axis that no solution has used weighs nothing whatever its maximum, so that solve is saved.
        double[] maxima = [.. axes.Select(axis => axis.Upper)];
        var undeclared = new List<int>();
        for (var i = 0; i < weights.Length; i++)
        {
            if (weights[i] != 0 && double.IsInfinity(maxima[i]))
                undeclared.Add(i);
        }
        if (undeclared.Count > 0 && !explained)
        {
            plugin.Logger.LogWarning(
                "Some axes declare no upper bound, so spores uses their maximum in the region. "
                    + "Finding it can take one solve per axis."
            );
            explained = true;
        }
        foreach (var (axis, maximum) in undeclared.Zip(context.Ranges.Maxima(undeclared)))
            maxima[axis] = maximum;

        for (var i = 0; i < weights.Length; i++)
            weights[i] = axes[i].IsZero(maxima[i]) ? 0 : weights[i] / maxima[i];
    }
}
