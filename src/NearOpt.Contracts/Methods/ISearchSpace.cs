namespace NearOpt;

/// <summary>
/// A box of positions, each of which stands for a solution. Only the host implements it, and it may gain members.
/// <see cref="Evaluate"/> and <see cref="Fitness"/> call no solver, allocate nothing, may run on several threads at
/// once, and throw when the run is cancelled.
/// </summary>
public interface ISearchSpace
{
    /// <summary>The box's finite lower corner. Its length is that of a position.</summary>
    ImmutableArray<double> Lower { get; }

    /// <summary>The box's finite upper corner.</summary>
    ImmutableArray<double> Upper { get; }

    /// <summary>The length of a point: the axis values that a position stands for.</summary>
    int AxisCount { get; }

    /// <summary>How many alternatives this search may return; at least 1.</summary>
    int Wanted { get; }

    /// <summary>
    /// A starting position for a population's member, numbered from 0. Most are random. In a refined space the first
    /// ones carry on from the previous answer, so with <c>n</c> subpopulations put each member into number <c>member %
    /// n</c>.
    /// </summary>
    double[] Start(int member, Random random);

    /// <summary>
    /// Writes a position's point and returns its violation: 0 when it is in the box, meets the rows and the budget, and
    /// does not crowd an earlier solution.
    /// </summary>
    double Evaluate(ReadOnlySpan<double> position, Span<double> point);

    /// <summary>
    /// The run's fitness rule over the metric's distances to the optimum, the alternatives so far and the rivals. More
    /// is better.
    /// </summary>
    /// <param name="point">As written by <see cref="Evaluate"/>.</param>
    /// <param name="rivals">Further points to keep away from, such as the centroids of other subpopulations.</param>
    double Fitness(ReadOnlySpan<double> point, ReadOnlySpan<double[]> rivals = default);
}

/// <summary>How good a position is.</summary>
/// <param name="Violation">From <see cref="ISearchSpace.Evaluate"/>.</param>
/// <param name="Fitness">From <see cref="ISearchSpace.Fitness"/>.</param>
public readonly record struct Standing(double Violation, double Fitness)
{
    /// <summary>Less violation wins; among feasible positions, more fitness. A draw is no win.</summary>
    public bool Beats(Standing other) =>
        Violation == 0 && other.Violation == 0 ? Fitness > other.Fitness : Violation < other.Violation;
}
