namespace NearOpt.Metaheuristics.Eaga;

/// <summary>The evolutionary algorithm to generate alternatives (Zechman and Ranjithan 2004).</summary>
[Metaheuristic(
    "eaga",
    "An evolutionary algorithm with one subpopulation per alternative, each repelled by the others."
)]
internal sealed class EagaMetaheuristic(EagaOptions options) : IMetaheuristic
{
    public IReadOnlyList<double[]> Search(ISearchSpace space, Random random)
    {
        var population = new Population(space, options, random);
        var convergence = new Convergence(space.Wanted, options.Stall);
        var archive = new EliteArchive(space, population.Elites);
        for (var generation = 0; generation < options.Generations; generation++)
        {
            if (convergence.IsReached(population.Elites))
                break;
            population.Breed();
            archive.Consider(population.Elites);
        }
        return archive.Positions;
    }
}
