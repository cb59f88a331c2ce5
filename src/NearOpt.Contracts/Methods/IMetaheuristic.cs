namespace NearOpt;

/// <summary>
/// A search that sees only a box of positions and how good each is. Export it with
/// <see cref="MetaheuristicAttribute"/>.
/// </summary>
public interface IMetaheuristic
{
    /// <summary>
    /// Returns the best positions found, one per alternative: a single one, or up to <see cref="ISearchSpace.Wanted"/>.
    /// The host turns them into verified solutions and calls again, with a new space, until it has enough. It may first
    /// refine the space around the answer and ask once more. Returning none ends the run.
    /// </summary>
    /// <param name="space">Valid during this call only.</param>
    /// <param name="random">Fixed by the run's seed. Use no other randomness.</param>
    IReadOnlyList<double[]> Search(ISearchSpace space, Random random);
}
