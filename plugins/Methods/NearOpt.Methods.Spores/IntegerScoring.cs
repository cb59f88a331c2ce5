namespace NearOpt.Methods.Spores;

/// <summary>Each solution adds the sign of every axis that exceeds a share of the solution's largest.</summary>
internal sealed class IntegerScoring(double threshold) : IWeightStrategy
{
    public void Weigh(WeightContext context, Span<double> weights)
    {
        foreach (var point in context.History)
        {
            var leastRelevant = threshold * point.Max(Math.Abs);
            for (var i = 0; i < weights.Length; i++)
            {
                if (Math.Abs(point[i]) > leastRelevant && !context.Axes[i].IsZero(point[i]))
                    weights[i] += Math.Sign(point[i]);
            }
        }
    }
}
