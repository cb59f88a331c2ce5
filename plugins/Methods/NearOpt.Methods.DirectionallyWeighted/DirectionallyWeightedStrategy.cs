using Microsoft.Extensions.Logging;

namespace NearOpt.Methods.DirectionallyWeighted;

/// <summary>Directionally weighted variables (van de Laar 2025).</summary>
[WeightStrategy(
    "directionally-weighted",
    "Pushes a random subset of the axes the way their costs favour, to find non-dominated plans.",
    Independent = true
)]
internal sealed class DirectionallyWeightedStrategy(PluginContext plugin) : IWeightStrategy
{
    public void Weigh(WeightContext context, Span<double> weights)
    {
        if (context.Index == 0 && context.Axes.All(axis => axis.Cost == 0))
        {
            plugin.Logger.LogWarning(
                "No axis has a direct cost in the objective, so directionally-weighted cannot tell which way to push, "
                    + "and draws like min-max. If the model charges for the axes through other rows, "
                    + "\"lean\": true gives plans without surplus."
            );
        }
        for (var i = 0; i < weights.Length; i++)
        {
            var cost = context.Axes[i].Cost;
            var least = cost > 0 ? 0 : -1;
            var most = cost < 0 ? 0 : 1;
            weights[i] = context.Random.Next(least, most + 1);
        }
    }
}
