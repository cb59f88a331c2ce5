namespace NearOpt.Methods.Spread;

/// <summary>Weights that lead to different corners of the region.</summary>
internal sealed class Directions(IRegion region, Random random)
{
    /// <summary>
    /// The least of each axis that the optimum uses: what if there were less of this? Directions that have been
    /// searched are left out.
    /// </summary>
    public List<ImmutableArray<double>> AlongSingleAxes(int most)
    {
        var searched = region.Searches.Select(search => SoleAxis(search.Weights)).ToHashSet();
        int[] used = [.. Enumerable.Range(0, region.Axes.Length).Where(IsUsed)];
        random.Shuffle(used);
        return [.. used.Take(most).Where(axis => !searched.Contains(axis)).Select(Along)];

        bool IsUsed(int axis) => !region.Axes[axis].IsZero(region.Optimum.Point[axis] - region.Axes[axis].Lower);
    }

    /// <summary>
    /// Random weights on a random part of the axes, which leaves the others free to take over. A lean plan gains
    /// nothing from pushing an axis up, so then no weight is negative.
    /// </summary>
    public ImmutableArray<double> Draw()
    {
        int[] axes = [.. Enumerable.Range(0, region.Axes.Length)];
        random.Shuffle(axes);
        var weights = new double[axes.Length];
        foreach (var axis in axes.Take(1 + random.Next(axes.Length)))
        {
            var sign = region.IsLean || random.Next(2) == 0 ? 1 : -1;
            weights[axis] = sign * -Math.Log(1 - random.NextDouble());
        }
        return [.. weights];
    }

    private ImmutableArray<double> Along(int axis) => [.. region.Axes.Select((_, i) => i == axis ? 1.0 : 0)];

    private static int SoleAxis(ImmutableArray<double> weights) =>
        weights.Count(weight => weight != 0) == 1 ? weights.AsSpan().IndexOfAnyExcept(0) : -1;
}
