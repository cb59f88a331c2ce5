using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NearOpt.Methods.Spores;

internal sealed class SporesOptions : IValidatableObject
{
    // As Calliope's score_threshold_factor.
    private const double DefaultThreshold = 0.1;

    [Description("How solutions add to the weights: relativeDeployment, integer, random or evolvingAverage.")]
    public Scoring Scoring { get; init; }

    [Range(0.0, 1.0, MaximumIsExclusive = true)]
    [Description("The integer scoring counts an axis that exceeds this share of the solution's largest.")]
    public double Threshold { get; init; } = DefaultThreshold;

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Threshold != DefaultThreshold && Scoring is not (Scoring.Integer or Scoring.EvolvingAverage))
            yield return new("threshold applies only to the scorings integer and evolvingAverage. Remove it.");
    }
}

internal enum Scoring
{
    RelativeDeployment,
    Integer,
    Random,
    EvolvingAverage,
}
