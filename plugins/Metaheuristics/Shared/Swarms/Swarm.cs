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
        this.space = space;
        this.options = options;
        this.random = random;
        groups = new(subpopulations, space.AxisCount);
        var size = groups.RoundUp(options.Particles);
        Particles = [.. Enumerable.Range(0, size).Select(m => new Individual(space, space.Start(m, random)))];
        PersonalBests = [.. Particles.Select(particle => new Individual(space, [.. particle.Position]))];
        velocities = [.. Particles.Select(particle => new double[particle.Position.Length])];
        Leaders = new Individual[subpopulations];
        UpdateBests();
    }

    public Individual[] Particles { get; }

    public Individual[] PersonalBests { get; }

    /// <summary>The best of each subpopulation's personal bests.</summary>
    public Individual[] Leaders { get; }

    /// <summary>Flies until convergence or the iteration limit, and gives each subpopulation's best position.</summary>
    public IReadOnlyList<double[]> Fly()
    {
        var convergence = new Convergence(groups.Count, options.Stall);
        var archive = new EliteArchive(space, Leaders);
        for (var step = 0; step < options.Iterations && !convergence.IsReached(Leaders); step++)
        {
            Step();
            archive.Consider(Leaders);
        }
        return archive.Positions;
    }

    public void Step()
    {
        for (var m = 0; m < Particles.Length; m++)
        {
            Move(Particles[m].Position, velocities[m], PersonalBests[m].Position, Leaders[m % groups.Count].Position);
            Particles[m].Locate();
        }
        UpdateBests();
    }

    private void Move(double[] x, double[] v, double[] own, double[] leader)
    {
        var lower = space.Lower;
        var upper = space.Upper;
        for (var j = 0; j < x.Length; j++)
        {
            v[j] =
                options.Inertia * v[j]
                + random.NextDouble() * options.Cognitive * (own[j] - x[j])
                + random.NextDouble() * options.Social * (leader[j] - x[j]);
            x[j] += v[j];

            // A wall stops a particle, which lets it rest exactly on a bound.
            if (x[j] < lower[j] || x[j] > upper[j])
            {
                x[j] = Math.Clamp(x[j], lower[j], upper[j]);
                v[j] = 0;
            }
        }
    }

    private void UpdateBests()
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
