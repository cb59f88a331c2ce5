namespace NearOpt.Infrastructure;

/// <summary>
/// Adapts a metaheuristic to the method contract: finds a batch of positions, verifies them, and goes on to the next.
/// </summary>
public sealed class MetaheuristicMethod(IMetaheuristic metaheuristic, RegionShape shape, SearchSpaceKind? kind)
    : IMethod
{
    // A batch shares one population, and is what a killed run loses.
    private const int LargestBatch = 20;
    private const int MostExtensions = 5;
    private const double MostElbowRoom = 0.1;

    public static void Check(
        SearchSpaceKind? kind,
        LinearModel model,
        RegionSettings settings,
        Problems problems,
        Microsoft.Extensions.Logging.ILogger log
    ) => SpaceChoice.Check(kind, model, settings, problems, log);

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        var encoding = SpaceChoice.Create(kind, region, shape, context.Logger);
        var batches = new BatchSearch(metaheuristic, encoding);

        // Numbered by the work done, so that a resumed run draws afresh.
        var random = context.CreateRandom(((long)region.Found.Count << 32) + region.Searches.Count);
        var elbowRoom = Math.Min(MostElbowRoom, 0.5 / context.Alternatives);
        for (var stuck = false; ; )
        {
            var before = region.Found.Count;
            var wanted = stuck
                ? 1
                : Math.Clamp(context.Alternatives + 1 - before, 1, Math.Min(LargestBatch, encoding.LargestBatch));
            encoding.Prepare(wanted, random);
            var best = batches.Find(starts => Space(wanted, starts), stuck ? 0 : MostExtensions, random);
            if (best.Length == 0)
                yield break;
            foreach (var position in best)
            {
                // Judged anew, because the batch's earlier positions have become alternatives since.
                if (
                    Space(1, []).Locate(position).Violation == 0
                    && encoding.Realise(position) is { Solution: { } solution } result
                    && region.IsNew(solution.Point.AsSpan())
                )
                    yield return result;
            }
            stuck = region.Found.Count == before;
            if (stuck)
            {
                elbowRoom /= 2;
                yield return encoding.Fallback(Space(1, []), random);
            }
        }

        SearchSpace Space(int wanted, IReadOnlyList<double[]> starts) =>
            new(encoding, region.Found, context, elbowRoom) { Wanted = wanted, Starts = starts };
    }
}
