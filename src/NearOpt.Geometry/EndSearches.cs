namespace NearOpt.Geometry;

/// <summary>The weights that find the ranges. A lean run has no use for greatest ends.</summary>
internal static class EndSearches
{
    private const int Greatest = -1;
    private const int Least = 1;

    /// <summary>
    /// Lazy, so that each solution can settle later ends. Greatest ends come first: they put many other axes at their
    /// lower bounds.
    /// </summary>
    /// <param name="region">Ends that its earlier searches found are left out.</param>
    /// <param name="known">Points in the region, read anew for each end. One at a declared bound settles it.</param>
    public static IEnumerable<ImmutableArray<double>> Of(IRegion region, IEnumerable<ImmutableArray<double>> known)
    {
        var searched = SearchedEnds(region).ToHashSet();
        int[] signs = region.IsLean ? [Least] : [Greatest, Least];
        foreach (var sign in signs)
        {
            foreach (var (i, axis) in region.Axes.Index())
            {
                var isOpen = sign == Greatest ? axis.IsOpenAbove : axis.IsOpenBelow;
                var bound = sign == Greatest ? axis.Upper : axis.Lower;
                if (isOpen || searched.Contains((i, sign)) || known.Any(point => axis.IsZero(point[i] - bound)))
                    continue;
                var weights = new double[region.Axes.Length];
                weights[i] = sign;
                yield return [.. weights];
            }
        }
    }

    private static IEnumerable<(int Axis, int Sign)> SearchedEnds(IRegion region)
    {
        foreach (var weights in region.Searches.Select(search => search.Weights))
        {
            var axis = weights.AsSpan().IndexOfAnyExcept(0);
            if (axis >= 0 && axis == weights.AsSpan().LastIndexOfAnyExcept(0))
                yield return (axis, Math.Sign(weights[axis]));
        }
    }
}
