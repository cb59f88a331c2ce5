namespace NearOpt.Metaheuristics.Eaga;

/// <summary>The subpopulations of one search, and the step from one generation to the next.</summary>
internal sealed class Population
{
    // A blend may land this share of the parents' gap beyond either. Without it the population could only shrink
    // inwards.
    private const double Overshoot = 0.5;

    private readonly ISearchSpace space;
    private readonly EagaOptions options;
    private readonly Random random;
    private readonly Subpopulations groups;
    private Individual[] children;

    public Population(ISearchSpace space, EagaOptions options, Random random)
    {
        this.space = space;
        this.options = options;
        this.random = random;
        groups = new(space.Wanted, space.AxisCount);
        var size = groups.Count * options.Size;
        Members = [.. Enumerable.Range(0, size).Select(m => new Individual(space, space.Start(m, random)))];
        children = [.. Members.Select(member => new Individual(space, [.. member.Position]))];
        Elites = new Individual[groups.Count];
        Evaluate();
    }

    public Individual[] Members { get; private set; }

    /// <summary>The best member of each subpopulation.</summary>
    public Individual[] Elites { get; }

    public void Breed()
    {
        for (var group = 0; group < groups.Count; group++)
            children[group].CopyFrom(Elites[group]);
        for (var m = groups.Count; m < children.Length; m++)
        {
            var genes = children[m].Position;
            Tournament(m % groups.Count).Position.CopyTo(genes, 0);
            if (random.NextDouble() < options.Crossover)
                Blend(genes, Tournament(m % groups.Count).Position);
            Mutate(genes);
            children[m].Locate();
        }
        (Members, children) = (children, Members);
        Evaluate();
    }

    private void Evaluate()
    {
        groups.Rate(Members);
        groups.FindBest(Members, Elites);
    }

    private Individual Tournament(int group)
    {
        var first = Members[group + groups.Count * random.Next(options.Size)];
        var second = Members[group + groups.Count * random.Next(options.Size)];
        return second.Beats(first) ? second : first;
    }

    private void Blend(double[] genes, double[] mate)
    {
        for (var j = 0; j < genes.Length; j++)
            genes[j] += ((1 + 2 * Overshoot) * random.NextDouble() - Overshoot) * (mate[j] - genes[j]);
    }

    private void Mutate(double[] genes)
    {
        var lower = space.Lower;
        var upper = space.Upper;
        var chance = options.Mutations / genes.Length;
        for (var j = 0; j < genes.Length; j++)
        {
            // The cube makes most mutations fine and a few bold.
            if (random.NextDouble() < chance)
                genes[j] += Math.Pow(2 * random.NextDouble() - 1, 3) * options.MutationSize * (upper[j] - lower[j]);
            genes[j] = Math.Clamp(genes[j], lower[j], upper[j]);
        }
    }
}
