extern alias Eaga;

using NearOpt.Metaheuristics;
using Evolution = Eaga::NearOpt.Metaheuristics.Eaga;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>
/// The metaheuristics' steps against values worked out from their formulas, on <see cref="LineSpace"/>.
/// </summary>
internal sealed class UpdateRuleTests
{
    [TestCase(0, 1, 0.1, 9, true)]
    [TestCase(0.1, 1, 0.2, 9, true)]
    [TestCase(0.2, 9, 0.1, 1, false)]
    [TestCase(0.1, 9, 0.1, 1, false)]
    [TestCase(0, 2, 0, 1, true)]
    [TestCase(0, 1, 0, 1, false)]
    public void Less_violation_wins_and_then_more_fitness(
        double violation,
        double fitness,
        double otherViolation,
        double otherFitness,
        bool wins
    ) => Assert.That(new Standing(violation, fitness).Beats(new(otherViolation, otherFitness)), Is.EqualTo(wins));

    [Test]
    public void A_swarm_moves_as_specified()
    {
        // r₁·c₁ = 0.5 and r₂·c₂ = 1.5. The subpopulations are {1, 3} and {6, 8}, with the centroids 2 and 7.
        var swarm = new Swarm(new LineSpace(), 2, new() { Particles = 4 }, new ScriptedRandom(0.25, 0.75));
        Assert.That(
            swarm.Particles.Select(particle => particle.Standing.Fitness),
            Is.EqualTo(new double[] { 1, 4, 3, 6 })
        );
        Expect([1, 6, 3, 8], [1, 6, 3, 8], [3, 8]);

        // The followers gain 1.5·2 towards their leaders.
        swarm.Step();
        Expect([4, 9, 3, 8], [4, 9, 3, 8], [4, 9]);

        // They keep 0.8·3, which takes one too near the other centroid and the other into the wall. Past 9 is
        // infeasible.
        swarm.Step();
        Expect([6.4, 10, 4.5, 9.5], [4, 9, 4.5, 8], [4.5, 9]);

        // The first: 0.8·2.4 + 0.5·(4 − 6.4) + 1.5·(4.5 − 6.4). The second lost its velocity at the wall.
        swarm.Step();
        Assert.That(Places(swarm.Particles), Is.EqualTo(new[] { 4.27, 8, 5.7, 9.2 }).Within(1e-9));

        void Expect(double[] particles, double[] bests, double[] leaders) =>
            Assert.That(
                new[] { Places(swarm.Particles), Places(swarm.PersonalBests), Places(swarm.Leaders) },
                Is.EqualTo(new[] { particles, bests, leaders }).Within(1e-9)
            );
    }

    [Test]
    public void A_personal_best_is_rated_again_when_the_centroids_move()
    {
        var swarm = new Swarm(new LineSpace(), 2, new() { Particles = 4 }, new ScriptedRandom(0.25, 0.75));
        swarm.Step();
        Assert.That(swarm.PersonalBests[3].Standing.Fitness, Is.EqualTo(8 - 3.5));
    }

    [Test]
    public void The_swarms_size_is_rounded_up() =>
        Assert.That(new Swarm(new LineSpace(), 8, new(), new Random(1)).Particles, Has.Length.EqualTo(104));

    [TestCase(1000, 5, 5)]
    [TestCase(3, 5, 3)]
    public void A_swarm_stops_at_convergence_or_at_the_limit(int iterations, int stall, int steps)
    {
        var random = new ScriptedRandom(0);
        var swarm = new Swarm(
            new LineSpace(),
            2,
            new()
            {
                Particles = 4,
                Iterations = iterations,
                Stall = stall,
            },
            random
        );
        swarm.Fly();
        Assert.That(random.Draws, Is.EqualTo(2 * 4 * steps));
    }

    [Test]
    public void A_change_in_a_best_position_postpones_convergence()
    {
        var convergence = new Convergence(subpopulations: 1, stall: 2);
        double[] places = [1, 1, 2, 2.00001, 2];
        var verdicts = places.Select(place =>
        {
            var best = new Individual(new LineSpace(), [place]);
            best.Rate([]);
            return convergence.IsReached([best]);
        });
        Assert.That(verdicts.ToList(), Is.EqualTo([false, false, false, false, true]));
    }

    [Test]
    public void A_generation_keeps_the_elites_and_breeds_the_rest()
    {
        // First child: 1 meets itself; crossover; 3 beats 1; the blend is 1 + 1.25·(3 − 1); no mutation.
        // Second child: 8 beats 6; no crossover; a mutation of 0.5³·0.5·10.
        var random = new ScriptedRandom(0, 0, 0.5, 0, 0.5, 0.875, 0.9, 0.5, 0, 0.95, 0.1, 0.75);
        var population = new Evolution.Population(new LineSpace(), new() { Size = 2 }, random);
        population.Breed();
        Assert.That(population.Members.Select(member => member.Position[0]), Is.EqualTo(new[] { 3, 8, 3.5, 8.625 }));
        Assert.That(
            population.Elites.Select(elite => (elite.Position[0], elite.Standing.Fitness)),
            Is.EqualTo(new[] { (3.5, 3.5), (8.625, 8.625 - 3.25) })
        );
    }

    [Test]
    public void Steps_allocate_nothing()
    {
        var (swarm, population) = (
            new Swarm(new LineSpace(), 2, new(), new Random(1)),
            new Evolution.Population(new LineSpace(), new(), new Random(1))
        );
        Assert.That(
            Enumerable
                .Range(0, 5)
                .Min(_ =>
                {
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    swarm.Step();
                    population.Breed();
                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }),
            Is.Zero
        );
    }

    private static double[] Places(Individual[] individuals) =>
        [.. individuals.Select(individual => individual.Position[0])];
}
