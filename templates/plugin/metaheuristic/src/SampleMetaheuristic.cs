using NearOpt;

namespace Sample;

[Metaheuristic("plugin-name", "Climbs by moving part of the way towards random positions.")]
public sealed class SampleMetaheuristic : IMetaheuristic
{
    private const int Steps = 2000;

    // NearOpt turns the position into a verified solution, and calls again for each further alternative.
    public IReadOnlyList<double[]> Search(ISearchSpace space, Random random)
    {
        var point = new double[space.AxisCount];
        var best = space.Start(0, random);
        var standing = Judge(best);
        for (var step = 1; step <= Steps; step++)
        {
            var share = random.NextDouble();
            double[] next = [.. best.Zip(space.Start(step, random), (from, to) => from + share * (to - from))];
            var trial = Judge(next);
            if (trial.Beats(standing))
            {
                best = next;
                standing = trial;
            }
        }
        return [best];

        Standing Judge(double[] position) => new(space.Evaluate(position, point), space.Fitness(point));
    }
}
