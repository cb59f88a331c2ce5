using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Wrong;

/// <summary>A right metric, for the wrong ones to differ from.</summary>
internal abstract class RightMetric : IDistanceMetric
{
    public virtual double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        a.ToArray().Zip(b.ToArray(), Term).Sum();

    public virtual bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient)
    {
        for (var i = 0; i < a.Length; i++)
            gradient[i] = Slope(a[i] - b[i]);
        return true;
    }

    protected virtual double Term(double a, double b) => (a - b) * (a - b);

    protected virtual double Slope(double difference) => 2 * difference;
}

[Metric("offset", "Wrong."), Breaks(nameof(MetricContract.Equal_points_are_at_distance_zero), "Expected: 0")]
internal sealed class OffsetMetric : RightMetric
{
    protected override double Term(double a, double b) => base.Term(a, b) + 1e-6;
}

[Metric("one-sided", "Wrong."), Breaks(nameof(MetricContract.It_is_symmetric), "Between")]
internal sealed class OneSidedMetric : RightMetric
{
    protected override double Term(double a, double b) => Math.Max(0, a - b);
}

[Metric("signed", "Wrong."), Breaks(nameof(MetricContract.Distances_are_finite_and_not_negative), "The distance is -")]
internal sealed class SignedMetric : RightMetric
{
    protected override double Term(double a, double b) => Math.Abs(a - b) / (a + b);
}

[Metric("blind", "Wrong.")]
[Breaks(nameof(MetricContract.Distances_are_finite_and_not_negative), "tells no two points apart")]
internal sealed class BlindMetric : RightMetric
{
    protected override double Term(double a, double b) => 0;
}

[Metric("half-slope", "Wrong.")]
[Breaks(nameof(MetricContract.A_gradient_agrees_with_finite_differences), "Entry 0 of the gradient")]
internal sealed class HalfSlopeMetric : RightMetric
{
    protected override double Slope(double difference) => difference;
}

[Metric("nan-at-kink", "Wrong.")]
[Breaks(nameof(MetricContract.A_gradient_agrees_with_finite_differences), "Give a subgradient")]
internal sealed class KinkMetric : RightMetric
{
    protected override double Term(double a, double b) => Math.Abs(a - b);

    protected override double Slope(double difference) => difference / Math.Abs(difference);
}

[Metric("scratch-field", "Wrong.")]
[Breaks(nameof(MetricContract.It_is_safe_on_several_threads), "Keep no changing state")]
internal sealed class ScratchMetric : RightMetric
{
    private double scratch;

    public override double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        scratch = base.Distance(a, b);
        Thread.Yield();
        return scratch;
    }
}

[Fitness("harmonic", "Wrong."), Breaks(nameof(FitnessContract.It_gives_a_finite_figure), "gave")]
internal sealed class InverseFitness : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances) => -distances.ToArray().Sum(distance => 1 / distance);
}

[Fitness("evenness", "Wrong."), Breaks(nameof(FitnessContract.It_is_monotone), "From (")]
internal sealed class EvennessFitness : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances) => 2 * distances.ToArray().Min() - distances.ToArray().Max();
}

[Fitness("count", "Wrong."), Breaks(nameof(FitnessContract.It_is_monotone), "never rises")]
internal sealed class CountFitness : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances) => distances.Length;
}

[Fitness("latest", "Wrong."), Breaks(nameof(FitnessContract.It_ignores_the_order), "For (")]
internal sealed class LatestFitness : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances) => distances[^1];
}

[Fitness("running-total", "Wrong.")]
[Breaks(nameof(FitnessContract.It_is_safe_on_several_threads), "Keep no changing state")]
internal sealed class RunningFitness : IFitnessRule
{
    private double total;

    public double Combine(ReadOnlySpan<double> distances) => total += distances.ToArray().Sum();
}

internal sealed class UndescribedOptions
{
    public double Factor { get; init; } = 1;
}

[Fitness("undescribed", "Wrong.")]
[Breaks(nameof(FitnessContract.It_is_exported_so_that_the_host_can_make_it), "needs a [Description]")]
internal sealed class UndescribedFitness(UndescribedOptions options) : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances) => options.Factor * distances.ToArray().Sum();
}
