namespace NearOpt.Geometry;

/// <summary>
/// The searches that bring a region's inner and outer sets together: first the ends of the axes, then the widest gaps.
/// All follows from the region's record, so a resumed run needs no other state.
/// </summary>
public static class Refinement
{
    /// <summary>The missed width that solver noise alone leaves of a fully known region.</summary>
    public const double NoiseWidth = 1e-6;

    // Choosing a direction can take longer than a search, and batches keep the workers busy. A batch of this share of
    // the searches so far is too small to change what they would have shown.
    private const double BatchShare = 0.1;

    /// <summary>
    /// <see cref="IRegion.Found"/> without an optimum that breaks a limit. It grows with the run.
    /// </summary>
    public static IEnumerable<ImmutableArray<double>> PlansInside(IRegion region)
    {
        var isOptimumInside = region.Verify(region.Optimum.Values.AsSpan()).Status == SearchStatus.Solved;
        return region.Found.Skip(isOptimumInside ? 0 : 1);
    }

    /// <summary>
    /// Searches for each end of an axis that no earlier search has found and no known point settles. Unlike
    /// <see cref="IRegion.Ranges"/>, it gives the solutions too.
    /// </summary>
    /// <param name="region">What is searched.</param>
    /// <param name="known">Points in the region, read anew for each end.</param>
    public static IEnumerable<SearchResult> SearchEnds(IRegion region, IEnumerable<ImmutableArray<double>> known) =>
        region.SearchEach(EndSearches.Of(region, known));

    /// <summary>Up to <paramref name="count"/> searches, for where most of the region may be missing.</summary>
    /// <param name="region">What will be searched.</param>
    /// <param name="envelope">What is known of it. Without one, directions are drawn at random.</param>
    /// <param name="count">At least 1.</param>
    /// <param name="random">The only source of randomness.</param>
    public static ImmutableArray<ImmutableArray<double>> GapWeights(
        IRegion region,
        Envelope? envelope,
        int count,
        Random random
    )
    {
        if (envelope is not { Frame.Dimension: > 0 })
            return [.. Enumerable.Range(0, count).Select(_ => RandomWeights(region, random))];
        var chooser = new DirectionChooser(envelope, downwardOnly: region.IsLean, random);
        return [.. chooser.Choose(count).Select(direction => envelope.Frame.WeightsFor(direction))];
    }

    /// <summary>
    /// The envelope by which to choose searches. A lean run finds no greatest ends, so there the points' largest values
    /// stand in for them, and the outer set is only a guide.
    /// </summary>
    public static Envelope? GuideFor(IRegion region, IReadOnlyList<ImmutableArray<double>> points)
    {
        if (!region.IsLean || points.Count == 0)
            return Envelope.Of(region.Axes, region.Searches, points);
        var capped = region.Axes.Select(
            (axis, i) => axis with { Upper = points.Max(point => point[i]), IsOpenAbove = false }
        );
        return Envelope.Of([.. capped], region.Searches, points);
    }

    /// <summary>
    /// Makes up to <paramref name="count"/> searches, in parallel, to enlarge the hull of all that searches have
    /// reached. It ends early once that hull is the region's.
    /// </summary>
    public static IEnumerable<SearchResult> SearchVertices(IRegion region, MethodContext context, int count)
    {
        var reached = PlansInside(region).Concat(region.Searches.Select(search => search.Point));
        var left = count;
        foreach (var result in region.SearchEach(EndSearches.Of(region, reached).Take(count)))
        {
            left--;
            yield return result;
        }

        var random = context.CreateRandom(region.Searches.Count);
        while (left > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var envelope = GuideFor(region, [.. reached]);
            if (envelope?.MissedWidth() <= NoiseWidth)
                yield break;
            var batch = Math.Clamp((int)(BatchShare * region.Searches.Count), 1, left);
            foreach (var result in region.SearchEach(GapWeights(region, envelope, batch, random)))
            {
                left--;
                yield return result;
            }
        }
    }

    private static ImmutableArray<double> RandomWeights(IRegion region, Random random)
    {
        var weights = Vectors.RandomDirection(random, region.Axes.Length);
        return [.. region.IsLean ? weights.Select(Math.Abs) : weights];
    }
}
