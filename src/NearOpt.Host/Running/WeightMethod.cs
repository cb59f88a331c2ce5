namespace NearOpt.Host;

/// <summary>Adapts a weight strategy to the method contract.</summary>
/// <param name="strategy">The rule.</param>
/// <param name="traits">What its export declares.</param>
/// <param name="earlier">
/// Searches before a resume. Their calls are repeated without solving, which restores the strategy's state. Those that
/// ran out of time are made again.
/// </param>
/// <param name="slice">The share of an independent strategy's searches to run; null for all.</param>
internal sealed class WeightMethod(
    IWeightStrategy strategy,
    WeightStrategyAttribute traits,
    NumberedSearches earlier,
    Slice? slice
) : IMethod
{
    // A batch is as long as the alternatives still missing, so that few solves are wasted, but long enough to keep some
    // workers busy.
    private const int ShortestBatch = 4;

    // Normalised weights that differ by less than this differ by rounding only.
    private const double SameWeight = 1e-12;

    private readonly List<ImmutableArray<double>> history = [];
    private bool hasCycled;

    /// <summary>The number of the search that was yielded last.</summary>
    public int Current { get; private set; }

    private int End => strategy.Count ?? int.MaxValue;

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        history.Add(region.Optimum.Point);
        foreach (var result in traits.Independent ? InBatches(region, context) : OneByOne(region, context))
            yield return result;
        if (!hasCycled && slice is null && strategy.Count is not null)
            context.Conclude("Every direction that was given is solved.");
    }

    private IEnumerable<SearchResult> InBatches(IRegion region, MethodContext context)
    {
        using var searches = Enumerable
            .Range(0, Math.Min(slice?.End ?? int.MaxValue, End))
            .Select(search => (Number: search, Weights: Weigh(search, region, context)))
            .Where(search => (slice is null || slice.Holds(search.Number)) && earlier.Finished(search.Number) is null)
            .GetEnumerator();
        var underWay = new Queue<int>();
        var hasMore = true;
        while (hasMore)
        {
            var missing = context.Alternatives + 1 - region.Found.Count;
            foreach (var result in region.SearchEach(Batch(Math.Max(ShortestBatch, missing))))
            {
                Current = underWay.Dequeue();
                yield return result;
            }
        }

        IEnumerable<ImmutableArray<double>> Batch(int length)
        {
            while (length-- > 0 && (hasMore = searches.MoveNext()))
            {
                underWay.Enqueue(searches.Current.Number);
                yield return searches.Current.Weights;
            }
        }
    }

    private IEnumerable<SearchResult> OneByOne(IRegion region, MethodContext context)
    {
        var used = new HashSet<ImmutableArray<double>>(VectorComparer.Instance);
        ImmutableArray<double> previous = [];
        for (var search = 0; search < End; search++)
        {
            var weights = Weigh(search, region, context);
            hasCycled = traits.Deterministic && (!used.Add(weights) || IsSameDirection(weights, previous));
            previous = weights;
            if (earlier.Finished(search) is { } entry)
            {
                if (!entry.Point.IsEmpty)
                    history.Add([.. entry.Point.Zip(region.Axes, (value, axis) => value / axis.Scale)]);
                continue;
            }
            if (hasCycled)
                yield break;

            var result = region.Search(weights.AsSpan());
            if (result.Solution is { } solution && !SearchLedger.IsLostToTime(result, region))
                history.Add(solution.Point);
            Current = search;
            yield return result;
        }
    }

    private ImmutableArray<double> Weigh(int search, IRegion region, MethodContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var weights = new double[region.Axes.Length];
        var known = new WeightContext
        {
            Index = search,
            Axes = region.Axes,
            History = history.AsReadOnly(),
            Random = context.CreateRandom(search),
            Ranges = region.Ranges,
        };
        strategy.Weigh(known, weights);
        if (region.IsLean && strategy.Count is not null && weights.Any(weight => weight < 0))
        {
            context.Logger.Warn(
                "Under \"lean\", which --auto sets, the negative weights of the given directions are dropped. "
                    + "To ask for more of an axis, add --set lean=false."
            );
        }

        return weights.Freeze();
    }

    // The same direction twice running gives the same solution, and so the same direction again.
    private static bool IsSameDirection(ImmutableArray<double> weights, ImmutableArray<double> previous)
    {
        if (previous.IsEmpty)
            return false;
        var size = weights.Max(Math.Abs);
        var previousSize = previous.Max(Math.Abs);
        var differences = weights.Zip(previous, (now, before) => Math.Abs(now / size - before / previousSize));
        return size > 0 && previousSize > 0 && differences.All(difference => difference <= SameWeight);
    }
}
