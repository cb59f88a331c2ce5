using NearOpt.Region;

namespace NearOpt.Host;

/// <summary>Adapts a weight strategy to the method contract.</summary>
/// <param name="strategy">The rule.</param>
/// <param name="traits">What its export declares.</param>
/// <param name="earlier">
/// Searches before a resume. Their calls are repeated without solving, which restores the strategy's state.
/// </param>
/// <param name="scaling">Converts the earlier points.</param>
/// <param name="slice">The share of an independent strategy's searches to run; null for all.</param>
internal sealed class WeightMethod(
    IWeightStrategy strategy,
    WeightStrategyAttribute traits,
    IReadOnlyList<SearchEntry> earlier,
    AxisScaling scaling,
    Slice? slice
) : IMethod
{
    // A batch is as long as the alternatives still missing, so that few solves are wasted, but long enough to keep some
    // workers busy.
    private const int ShortestBatch = 4;

    private readonly List<ImmutableArray<double>> history = [];
    private int index;

    public IEnumerable<SearchResult> Explore(IRegion region, MethodContext context)
    {
        history.Add(region.Optimum.Point);
        return traits.Independent ? InBatches(region, context) : OneByOne(region, context);
    }

    private IEnumerable<SearchResult> InBatches(IRegion region, MethodContext context)
    {
        var all = Enumerable.Range(0, slice?.End ?? int.MaxValue).Select(_ => Next(region, context));
        using var weights = all.Where((_, number) => slice is null || slice.Holds(number))
            .Skip(earlier.Count)
            .GetEnumerator();
        for (var more = true; more; )
        {
            foreach (
                var result in region.SearchEach(
                    Batch(Math.Max(ShortestBatch, context.Alternatives + 1 - region.Found.Count))
                )
            )
                yield return result;

            IEnumerable<ImmutableArray<double>> Batch(int length)
            {
                while (length-- > 0 && (more = weights.MoveNext()))
                    yield return weights.Current;
            }
        }
    }

    private IEnumerable<SearchResult> OneByOne(IRegion region, MethodContext context)
    {
        var used = new HashSet<ImmutableArray<double>>(VectorComparer.Instance);
        ImmutableArray<double> last = [];
        while (true)
        {
            var weights = Next(region, context);
            if (traits.Deterministic && (!used.Add(weights) || IsSameDirection(weights, last)) && index > earlier.Count)
                yield break;
            last = weights;
            if (index <= earlier.Count)
            {
                if (earlier[index - 1].Point is { IsEmpty: false } point)
                    history.Add(scaling.Divide(point));
                continue;
            }
            var result = region.Search(weights.AsSpan());
            if (result.Solution is { } solution)
                history.Add(solution.Point);
            yield return result;
        }
    }

    private ImmutableArray<double> Next(IRegion region, MethodContext context)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var weights = new double[region.Axes.Length];
        strategy.Weigh(
            new()
            {
                Index = index,
                Axes = region.Axes,
                History = history.AsReadOnly(),
                Random = context.CreateRandom(index),
                Ranges = region.Ranges,
            },
            weights
        );
        index++;
        return weights.Freeze();
    }

    // The same direction twice running gives the same solution, and so the same direction again.
    private static bool IsSameDirection(ImmutableArray<double> a, ImmutableArray<double> b)
    {
        if (b.IsEmpty)
            return false;
        var (sizeA, sizeB) = (a.Max(Math.Abs), b.Max(Math.Abs));
        return sizeA > 0
            && sizeB > 0
            && a.Zip(b).All(pair => Math.Abs(pair.First / sizeA - pair.Second / sizeB) <= 1e-12);
    }
}
