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
        var (population, convergence) = (
            new Population(space, options, random),
            new Convergence(space.Wanted, options.Stall)
        );
        var answers = new Answers(space, population.Elites);
        for (
            var generation = 0;
            generation < options.Generations && !convergence.IsReached(population.Elites);
            generation++
        )
        {
            population.Breed();
            answers.Consider(population.Elites);
        }
        return answers.Positions;
    }
}
