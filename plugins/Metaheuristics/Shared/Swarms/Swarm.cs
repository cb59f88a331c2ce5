namespace NearOpt.Metaheuristics;

/// <summary>
/// A particle swarm (Kennedy and Eberhart 1995) in one or more subpopulations. Particles start at rest.
/// </summary>
internal sealed class Swarm
{
    private readonly ISearchSpace space;
    private readonly SwarmOptions options;
    private readonly Random random;
    private readonly Subpopulations groups;
    private readonly double[][] velocities;

    public Swarm(ISearchSpace space, int subpopulations, SwarmOptions options, Random random)
    {
        (this.space, this.options, this.random, groups) = (
            space,
            options,
            random,
            new(subpopulations, space.AxisCount)
        );
        Particles =
        [
            .. Enumerable
                .Range(0, groups.RoundUp(options.Particles))
                .Select(m => new Individual(space, space.Start(m, random))),
        ];
        PersonalBests = [.. Particles.Select(particle => new Individual(space, [.. particle.Position]))];
        velocities = [.. Particles.Select(particle => new double[particle.Position.Length])];
        Leaders = new Individual[subpopulations];
        Judge();
    }

    public Individual[] Particles { get; }

    public Individual[] PersonalBests { get; }

    /// <summary>The best of each subpopulation's personal bests.</summary>
    public Individual[] Leaders { get; }

    /// <summary>Flies until convergence or the iteration limit, and gives each subpopulation's best position.</summary>
    public IReadOnlyList<double[]> Fly()
    {
        var (convergence, answers) = (new Convergence(groups.Count, options.Stall), new Answers(space, Leaders));
        for (var step = 0; step < options.Iterations && !convergence.IsReached(Leaders); step++)
        {
            Step();
            answers.Consider(Leaders);
        }
        return answers.Positions;
    }

    public void Step()
    {
        for (var m = 0; m < Particles.Length; m++)
        {
            Move(Particles[m].Position, velocities[m], PersonalBests[m].Position, Leaders[m % groups.Count].Position);
            Particles[m].Locate();
        }
        Judge();
    }

    private void Move(double[] x, double[] v, double[] own, double[] leader)
    {
        var (lower, upper) = (space.Lower, space.Upper);
        for (var j = 0; j < x.Length; j++)
        {
            v[j] =
                options.Inertia * v[j]
                + random.NextDouble() * options.Cognitive * (own[j] - x[j])
                + random.NextDouble() * options.Social * (leader[j] - x[j]);
            x[j] += v[j];

            // A wall stops a particle, which lets it rest exactly on a bound.
            if (x[j] < lower[j] || x[j] > upper[j])
                (x[j], v[j]) = (Math.Clamp(x[j], lower[j], upper[j]), 0);
        }
    }

    private void Judge()
    {
        groups.Rate(Particles);
        for (var m = 0; m < Particles.Length; m++)
        {
            // The centroids have moved, so a remembered fitness no longer compares.
            if (groups.Count > 1 || Leaders[0] is null)
                PersonalBests[m].Rate(groups.RivalsOf(m));
            if (Particles[m].Beats(PersonalBests[m]))
                PersonalBests[m].CopyFrom(Particles[m]);
        }
        groups.FindBest(PersonalBests, Leaders);
    }
}
