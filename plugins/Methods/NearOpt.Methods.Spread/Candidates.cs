namespace NearOpt.Methods.Spread;

/// <summary>The plans that have been found and not yet shown. A resumed run starts with the earlier searches.</summary>
internal sealed class Candidates(IRegion region)
{
    // Whole solutions are kept up to 256 MB. For the rest, a point is enough to find the plan again.
    private const int MostValues = 32_000_000;

    // Drawing a mix costs nothing beside solving for it.
    private const int DrawsPerMix = 300;

    private readonly Separation separation = new(region);
    private readonly List<Candidate> waiting = [.. region.Searches.Select(search => new Candidate(search.Point, null))];
    private readonly List<ImmutableArray<double>> targets = [];

    public void Search(IEnumerable<ImmutableArray<double>> directions)
    {
        foreach (var result in region.SearchEach(directions))
            Add(result);
    }

    /// <summary>
    /// Solves for up to so many mixes of known plans, while one lies farther out than every candidate.
    /// </summary>
    public void Mix(int most, Random random)
    {
        for (var made = 0; made < most; made++)
        {
            List<ImmutableArray<double>> known =
            [
                region.Optimum.Point,
                .. region.Searches.Select(search => search.Point),
            ];
            // A trimmed plan lands beside its target, which must not be tried again.
            List<ImmutableArray<double>> taken = [.. region.Found, .. targets];
            var target = Enumerable
                .Range(0, DrawsPerMix)
                .Select(_ => DrawMix(known, random))
                .MaxBy(mix => separation.ToNearest(mix, taken));
            var best = waiting.Select(Distance).DefaultIfEmpty().Max();
            if (separation.ToNearest(target, taken) <= best || !region.IsNew(target.AsSpan()))
                return;
            targets.Add(target);
            Add(Realise(target));
        }
    }

    /// <summary>Null if no candidate is a new plan.</summary>
    public SearchResult? TakeFarthest()
    {
        waiting.RemoveAll(candidate => !region.IsNew(candidate.Point.AsSpan()));
        if (waiting.MaxBy(Distance) is not { } farthest)
            return null;
        waiting.Remove(farthest);
        return farthest.Result ?? Realise(farthest.Point);
    }

    private void Add(SearchResult result)
    {
        var hasRoom = (long)waiting.Count * region.Model.VariableCount < MostValues;
        if (result.Solution is { } solution)
            waiting.Add(new(solution.Point, hasRoom ? result : null));
    }

    private double Distance(Candidate candidate) => separation.ToNearest(candidate.Point, region.Found);

    private SearchResult Realise(ImmutableArray<double> point) =>
        region.IsLean
            ? region.SearchLean(point.AsSpan())
            : region.SearchNearest(point.AsSpan(), [.. point.Select(_ => 1.0)]);

    // A point in the triangle of three plans, and more often than not on its edge, since the far places are there.
    private static ImmutableArray<double> DrawMix(List<ImmutableArray<double>> known, Random random)
    {
        var onEdge = Between(Any(), Any(), random.NextDouble());
        return random.Next(3) == 0 ? Between(onEdge, Any(), random.NextDouble() / 2) : onEdge;

        ImmutableArray<double> Any() => known[random.Next(known.Count)];
    }

    private static ImmutableArray<double> Between(
        ImmutableArray<double> from,
        ImmutableArray<double> to,
        double share
    ) => [.. from.Zip(to, (start, end) => double.Lerp(start, end, share))];

    private sealed record Candidate(ImmutableArray<double> Point, SearchResult? Result);
}
