namespace NearOpt;

/// <summary>
/// A rule that joins a point's distances to several others into one figure, of which more is better. Export it with
/// <see cref="FitnessAttribute"/>. It is called from several threads: keep no changing state and allocate nothing.
/// </summary>
public interface IFitnessRule
{
    /// <summary>
    /// Joins one or more distances. The result ignores their order, and never falls when one of them grows.
    /// </summary>
    double Combine(ReadOnlySpan<double> distances);
}
