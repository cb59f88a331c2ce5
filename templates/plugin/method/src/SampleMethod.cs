using NearOpt;

namespace Sample;

[Method(
    "plugin-name",
    "Tries three random directions, and keeps the solution farthest from its nearest neighbour.",
    UsesDistances = true
)]
public sealed class SampleMethod : IMethod
{
    // NearOpt stops asking when it has enough, or when too many candidates in a row bring nothing new.
    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        var random = context.CreateRandom(region.Searches.Count);
        while (true)
        {
            SearchResult[] tries = [SearchAtRandom(), SearchAtRandom(), SearchAtRandom()];
            yield return tries.MaxBy(Novelty)!;
        }

        SearchResult SearchAtRandom() => region.Search([.. region.Axes.Select(_ => 2 * random.NextDouble() - 1)]);

        double Novelty(SearchResult result) =>
            result.Solution is { } solution
                ? region.Found.Min(point => context.Metric.Distance(solution.Point.AsSpan(), point.AsSpan()))
                : -1;
    }
}
