namespace NearOpt.Methods.Hsj;

/// <summary>Hop-Skip-Jump (Brill, Chang and Hopkins 1982).</summary>
[WeightStrategy("hsj", "Hop-Skip-Jump: minimises the axes that the previous solution used.", Deterministic = true)]
internal sealed class HsjStrategy(HsjOptions options) : IWeightStrategy
{
    public void Weigh(WeightContext context, Span<double> weights)
    {
        foreach (var point in options.Cumulative ? context.History : [context.History[^1]])
        {
            for (var i = 0; i < weights.Length; i++)
                weights[i] += context.Axes[i].IsZero(point[i]) ? 0 : Math.Sign(point[i]);
        }
    }
}
