namespace NearOpt.Methods.Spread;

/// <summary>
/// Farthest-point selection. Searches find the region's vertices, mixes of those fill its inside, and each alternative
/// is the candidate that is farthest from all earlier plans on some axis.
/// </summary>
[Method("spread", "Finds more plans than it shows, and shows those that lie farthest apart.", ScalesAxes = true)]
internal sealed class SpreadMethod : IMethod
{
    private const int SearchesPerRound = 4;
    private const int MixesPerRound = 3;

    // About as many solves as a run's default patience allows.
    private const int MostFruitlessRounds = 4;

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        region.AllowRoughSearches();
        // Numbered by the work done, so that a resumed run draws afresh.
        var random = context.CreateRandom(region.Searches.Count);
        var directions = new Directions(region, random);
        var candidates = new Candidates(region);
        candidates.Search(directions.AlongSingleAxes(2 * context.Alternatives));

        for (var fruitless = 0; fruitless < MostFruitlessRounds; fruitless++)
        {
            candidates.Search([.. Enumerable.Range(0, SearchesPerRound).Select(_ => directions.Draw())]);
            candidates.Mix(MixesPerRound, random);
            if (candidates.TakeFarthest() is not { } farthest)
                continue;
            var before = region.Found.Count;
            yield return farthest;
            if (region.Found.Count > before)
                fruitless = -1;
        }
    }
}
