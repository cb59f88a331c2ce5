namespace NearOpt.Methods.DirectionallyWeighted;

/// <summary>Directionally weighted variables (van de Laar 2025).</summary>
[WeightStrategy(
    "directionally-weighted",
    "Pushes a random subset of the axes the way their costs favour, to find non-dominated plans.",
    Independent = true
)]
internal sealed class DirectionallyWeightedStrategy : IWeightStrategy
{
    public void Weigh(WeightContext context, Span<double> weights)
    {
        for (var i = 0; i < weights.Length; i++)
        {
            var cost = context.Axes[i].Cost;
            var least = cost > 0 ? 0 : -1;
            var most = cost < 0 ? 0 : 1;
            weights[i] = context.Random.Next(least, most + 1);
        }
    }
}
