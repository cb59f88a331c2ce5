namespace NearOpt.Metaheuristics.Pso;

/// <summary>
/// A single-solution metaheuristic: it returns one position, and the host calls it again for each further alternative.
/// </summary>
[Metaheuristic("pso", "A plain particle swarm, run once per alternative against those found so far.")]
internal sealed class PsoMetaheuristic(SwarmOptions options) : IMetaheuristic
{
    public IReadOnlyList<double[]> Search(ISearchSpace space, Random random) =>
        new Swarm(space, subpopulations: 1, options, random).Fly();
}
