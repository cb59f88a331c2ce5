namespace NearOpt.Metaheuristics.Psoga;

/// <summary>Particle swarm optimisation for generating alternatives, as in NearOptimalAlternatives.jl.</summary>
[Metaheuristic("psoga", "A particle swarm with one subpopulation per alternative, each repelled by the others.")]
internal sealed class PsogaMetaheuristic(SwarmOptions options) : IMetaheuristic
{
    public IReadOnlyList<double[]> Search(ISearchSpace space, Random random) =>
        new Swarm(space, space.Wanted, options, random).Fly();
}
