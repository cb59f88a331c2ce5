namespace NearOpt;

/// <summary>
/// A rule that gives each search its weights; the host minimises the weighted sum of the axes. Export it with
/// <see cref="WeightStrategyAttribute"/>.
/// </summary>
public interface IWeightStrategy
{
    /// <summary>How many searches it has weights for; null for no end.</summary>
    int? Count => null;

    /// <summary>
    /// Writes one finite weight per axis into <paramref name="weights"/>, which arrives zeroed. Each run has its own
    /// instance, called from one thread for searches 0, 1, 2 and so on. A resumed run repeats the earlier calls, so
    /// state kept in instance fields needs no saving.
    /// </summary>
    void Weigh(WeightContext context, Span<double> weights);
}
