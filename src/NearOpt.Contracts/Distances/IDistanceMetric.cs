namespace NearOpt;

/// <summary>
/// A measure of how far apart two points are. Export it with <see cref="MetricAttribute"/>. It is called from several
/// threads, millions of times: keep no changing state and allocate nothing.
/// </summary>
public interface IDistanceMetric
{
    /// <summary>Symmetric, never negative, and zero for equal points.</summary>
    double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b);

    /// <summary>
    /// Writes the gradient of the distance with respect to <paramref name="a"/>; at a kink, any subgradient. Optional:
    /// when it returns false the host uses finite differences, so a method always gets true.
    /// </summary>
    bool TryGradient(ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> gradient) => false;
}
