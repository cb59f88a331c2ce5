namespace NearOpt.Methods.Spores;

/// <summary>
/// The closer the latest solution is to an axis's mean over all solutions, the more that axis weighs. Earlier weights
/// are forgotten.
/// </summary>
/// <param name="first">Weighs while every axis is at its mean, as before the first search.</param>
internal sealed class EvolvingAverageScoring(IntegerScoring first) : IWeightStrategy
{
    // As in Calliope: it caps the weight of an axis that has not moved.
    private const double LeastChange = 1e-3;

    public void Weigh(WeightContext context, Span<double> weights)
    {
        var latest = context.History[^1];
        double[] means = [.. context.Axes.Select((_, i) => context.History.Average(point => point[i]))];
        if (context.Axes.Index().All(axis => axis.Item.IsZero(latest[axis.Index] - means[axis.Index])))
        {
            first.Weigh(context, weights);
            return;
        }
        for (var i = 0; i < weights.Length; i++)
        {
            if (context.Axes[i].IsZero(means[i]))
                continue;
            var change = Math.Abs((means[i] - latest[i]) / means[i]);
            weights[i] = Math.Sign(means[i]) / Math.Max(change, LeastChange);
        }
    }
}
