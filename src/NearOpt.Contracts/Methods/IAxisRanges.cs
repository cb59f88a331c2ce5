namespace NearOpt;

/// <summary>
/// The ends of axes in the region, in scaled units; an open end is an infinity. Each end can cost a solve, once, so ask
/// only for those needed, and for all of them in one call so that they are found in parallel. On a hard MILP, an end is
/// the farthest value that a bounded effort reaches.
/// </summary>
public interface IAxisRanges
{
    /// <summary>The least value of each axis named by position.</summary>
    ImmutableArray<double> Minima(IReadOnlyList<int> axes);

    /// <summary>The greatest value of each axis named by position.</summary>
    ImmutableArray<double> Maxima(IReadOnlyList<int> axes);

    /// <summary>
    /// Both ends of each axis named by position, for a method that needs only a scale. In a lean run of a large model
    /// they are estimates, which take no search and may be off severalfold. Otherwise they are exact.
    /// </summary>
    (ImmutableArray<double> Minima, ImmutableArray<double> Maxima) Estimate(IReadOnlyList<int> axes)
    {
        var maxima = Maxima(axes);
        return (Minima(axes), maxima);
    }
}
