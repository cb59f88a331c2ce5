using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>
/// Max-Distance, as in NearOptimalAlternatives.jl. Maximising a distance is not convex, so this is a local search: it
/// climbs from the best points seen and offers the fittest solution that is new.
/// </summary>
[Method(
    "max-distance",
    "Makes each alternative as distant as it can from the optimum and the earlier ones.",
    UsesDistances = true
)]
internal sealed class MaxDistanceMethod(MaxDistanceOptions options, PluginContext plugin) : IMethod
{
    private const string DefaultUpdateMetric = "cityblock";

    private readonly IDistanceMetric updateMetric = options.UpdateMetric ?? plugin.CreateMetric(DefaultUpdateMetric);

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        var added = options.UpdateMetric is null && context.IsMetricConfigured ? context.Metric : updateMetric;
        var objective = new DistanceObjective(region, context.Metric, added, context.Fitness);
        var effort = Effort.For(region.Model, options);
        var pool = new CandidatePool(region, options.Clearance);
        var climber = new HillClimber(region, pool, effort);

        // Numbered by the work done, so that a resumed run draws new directions.
        var random = context.CreateRandom(region.Searches.Count);
        if (region.Found.Count == 1)
            AddStarts(StartDirections.Outward(region, context.Metric, effort.Starts - pool.Count, random));
        while (true)
        {
            if (region.Found.Count > 1)
                AddRandomStarts(effort.Climbs / 2);
            climber.Climb(objective, random);
            if (pool.BestNew(objective) is null)
                AddRandomStarts(effort.Starts);

            // Once the vertices are used up, a rule like the sum would settle a hair from one of them. The widest gaps
            // are of more use.
            if (pool.BestNew(objective) is null)
            {
                objective = new(region, added, added, new SmallestDistance());
                climber.Climb(objective, random);
            }
            var offers = pool.BestNew(objective) is { } best ? [best] : SearchUntilNew(region, pool, objective, random);
            foreach (var result in offers)
                yield return result;
            pool.Trim(objective);
        }

        void AddRandomStarts(int count) =>
            AddStarts([.. Enumerable.Range(0, count).Select(_ => StartDirections.Any(region, random))]);

        void AddStarts(List<ImmutableArray<double>> directions)
        {
            foreach (var result in region.SearchEach(directions))
                pool.Add(result);
        }
    }

    /// <summary>
    /// The last resort: random vertices, and on a MILP in turn the solution nearest to a wide gap, where climbs stall.
    /// Every search is offered, so that the host's patience counts them.
    /// </summary>
    private static IEnumerable<SearchResult> SearchUntilNew(
        IRegion region,
        CandidatePool pool,
        DistanceObjective objective,
        Random random
    )
    {
        double[] closedAxes = [.. region.Axes.Select(axis => axis.IsOpen ? 0 : 1)];
        var foundBefore = region.Found.Count;
        for (var tries = 0; region.Found.Count == foundBefore; tries++)
        {
            var result =
                region.Model.HasIntegers && tries % 2 == 1
                    ? region.SearchNearest(pool.FittestMix(objective, random).AsSpan(), closedAxes)
                    : region.Search(StartDirections.WithOpenAxes(region, random).AsSpan());
            pool.Add(result);
            yield return result;
        }
    }

    private sealed class SmallestDistance : IFitnessRule
    {
        public double Combine(ReadOnlySpan<double> distances) => TensorPrimitives.Min(distances);
    }
}
