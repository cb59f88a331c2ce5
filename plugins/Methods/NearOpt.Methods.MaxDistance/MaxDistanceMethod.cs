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

    private readonly IDistanceMetric fallback = options.UpdateMetric ?? plugin.CreateMetric(DefaultUpdateMetric);

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        var added = options.UpdateMetric is null && context.IsMetricConfigured ? context.Metric : fallback;
        var landscape = new Landscape(region, context.Metric, added, context.Fitness);
        var (effort, seen) = (Effort.For(region.Model, options), new SeenPoints(region, options.Clearance));
        var climber = new Climber(region, seen, effort);

        // Numbered by the work done, so that a resumed run draws new directions.
        var random = context.CreateRandom(region.Searches.Count);
        if (region.Found.Count == 1)
            Scout(Directions.Outward(region, context.Metric, effort.Starts - seen.Count, random));
        while (true)
        {
            if (region.Found.Count > 1)
                ScoutAtRandom(effort.Climbs / 2);
            climber.Climb(landscape, random);
            if (seen.BestNew(landscape) is null)
                ScoutAtRandom(effort.Starts);

            // Once the vertices are used up, a rule like the sum would settle a hair from one of them. The widest gaps
            // are of more use.
            if (seen.BestNew(landscape) is null)
            {
                landscape = new(region, added, added, new Nearest());
                climber.Climb(landscape, random);
            }
            if (seen.BestNew(landscape) is { } best)
            {
                yield return best;
            }
            else
            {
                // Offering every search lets the host's patience count them.
                for (var count = region.Found.Count; region.Found.Count == count; )
                {
                    var result = region.Search(Directions.Any(region, random).AsSpan());
                    seen.Add(result);
                    yield return result;
                }
            }
            seen.Trim(landscape);
        }

        void ScoutAtRandom(int count) =>
            Scout([.. Enumerable.Range(0, count).Select(_ => Directions.Any(region, random))]);

        void Scout(List<ImmutableArray<double>> directions)
        {
            foreach (var result in region.SearchEach(directions))
                seen.Add(result);
        }
    }

    private sealed class Nearest : IFitnessRule
    {
        public double Combine(ReadOnlySpan<double> distances) => TensorPrimitives.Min(distances);
    }
}
