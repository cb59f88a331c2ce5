using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>
/// The searches that find the ranges. Unlike <see cref="IRegion.Ranges"/>, they give their solutions too.
/// </summary>
internal static class EndSearches
{
    /// <summary>
    /// Lazy, so that each solution can settle later ends. Greatest ends come first: they put many other axes at their
    /// lower bounds.
    /// </summary>
    /// <param name="region">Ends that its earlier searches found are left out.</param>
    /// <param name="outside">1 if the optimum breaks a limit and so settles nothing; otherwise 0.</param>
    public static IEnumerable<ImmutableArray<double>> Of(IRegion region, int outside)
    {
        var searched = region
            .Searches.Select(search => Envelope.SoleAxis(search) is { } i ? (i, Math.Sign(search.Weights[i])) : (0, 0))
            .ToHashSet();
        foreach (var sign in (int[])[-1, 1])
        {
            foreach (var (i, axis) in region.Axes.Index())
            {
                var (isOpen, bound) = sign < 0 ? (axis.IsOpenAbove, axis.Upper) : (axis.IsOpenBelow, axis.Lower);
                if (
                    isOpen
                    || searched.Contains((i, sign))
                    || region.Found.Skip(outside).Any(point => axis.IsZero(point[i] - bound))
                )
                    continue;
                var weights = new double[region.Axes.Length];
                weights[i] = sign;
                yield return [.. weights];
            }
        }
    }
}
