using Microsoft.Extensions.Logging;

namespace NearOpt.Infrastructure;

/// <summary>
/// Adapts a metaheuristic to the method contract: finds a batch of positions, verifies them, and goes on to the next.
/// </summary>
/// <param name="metaheuristic">The plugin.</param>
/// <param name="shape">The model and axes of the region that will be explored.</param>
/// <param name="kind">What positions stand for; null to let the model decide.</param>
public sealed class MetaheuristicMethod(IMetaheuristic metaheuristic, RegionShape shape, SearchSpaceKind? kind)
    : IMethod
{
    // A batch shares one population, and is what a killed run loses.
    private const int LargestBatch = 20;
    private const int MostExtensions = 5;

    /// <summary>
    /// Adds a problem if the model cannot be searched in the chosen space, and warns if it hardly can. Needs no solve.
    /// </summary>
    public static void Check(
        SearchSpaceKind? kind,
        LinearModel model,
        RegionSettings settings,
        Problems problems,
        ILogger log
    ) => SpaceChoice.Check(kind, model, settings, problems, log);

    /// <inheritdoc/>
    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        var encoding = SpaceChoice.Create(kind, region, shape, context.Logger);
        var batches = new BatchSearch(metaheuristic, encoding);

        // Numbered by the work done, so that a resumed run draws afresh.
        var random = context.CreateRandom(((long)region.Found.Count << 32) + region.Searches.Count);
        var separation = new Separation(region, context);
        var isStalled = false;
        while (true)
        {
            var foundBefore = region.Found.Count;
            var missing = context.Alternatives + 1 - foundBefore;
            var wanted = isStalled ? 1 : Math.Clamp(missing, 1, Math.Min(LargestBatch, encoding.LargestBatch));
            var extensions = isStalled ? 0 : MostExtensions;
            encoding.Prepare(wanted, random);
            var best = batches.Find(starts => separation.SpaceOf(encoding, wanted, starts), extensions, random);
            if (best.Length == 0)
                yield break;
            foreach (var position in best)
            {
                // Judged anew, because the batch's earlier positions have become alternatives since.
                var (point, violation) = separation.SpaceOf(encoding).Locate(position);
                if (violation > 0)
                    continue;
                var foundSoFar = region.Found.Count;
                var result = encoding.Realise(position);
                if (result.Solution is { } solution && region.IsNew(solution.Point.AsSpan()))
                    yield return result;
                if (region.Found.Count == foundSoFar)
                    separation.WasFruitless(point);
            }
            isStalled = region.Found.Count == foundBefore;
            if (isStalled)
            {
                separation.Stalled();
                yield return encoding.Fallback(separation.SpaceOf(encoding), random);
            }
        }
    }
}
