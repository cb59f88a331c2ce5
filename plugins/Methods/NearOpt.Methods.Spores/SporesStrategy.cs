namespace NearOpt.Methods.Spores;

/// <summary>SPORES (Lombardi et al. 2020), with the scorings that Calliope offers.</summary>
[WeightStrategy(
    "spores",
    "Penalises each axis by the share of its maximum that earlier solutions used.",
    Deterministic = true
)]
internal sealed class SporesStrategy(SporesOptions options, PluginContext plugin) : IWeightStrategy
{
    private readonly IWeightStrategy scoring = options.Scoring switch
    {
        Scoring.Integer => new IntegerScoring(options.Threshold),
        Scoring.Random => new RandomScoring(),
        Scoring.EvolvingAverage => new EvolvingAverageScoring(new(options.Threshold)),
        _ => new RelativeDeploymentScoring(plugin.Logger),
    };

    public void Weigh(WeightContext context, Span<double> weights) => scoring.Weigh(context, weights);
}
