namespace NearOpt.Methods.Spores;

/// <summary>
/// Before each search, every axis's score grows by 1 with a chance of one half. A score pushes its axis down, or up if
/// the axis cannot be positive.
/// </summary>
internal sealed class RandomScoring : IWeightStrategy
{
    private long[]? scores;

    public void Weigh(WeightContext context, Span<double> weights)
    {
        scores ??= new long[weights.Length];

        // A draw that keeps the direction would repeat the last search, and the host would take that for a cycle.
        long[] next;
        do next = [.. scores.Select(score => score + context.Random.Next(2))];
        while (!IsWorthSearching(next, scores));
        scores = next;

        foreach (var (i, axis) in context.Axes.Index())
            weights[i] = axis.Upper <= 0 ? -scores[i] : scores[i];
    }

    private static bool IsWorthSearching(long[] next, long[] last)
    {
        var nextTotal = next.Sum();
        var lastTotal = last.Sum();
        if (nextTotal == lastTotal)
            return next.Length == 0;
        var keepsDirection = next.Zip(last).All(pair => pair.First * lastTotal == pair.Second * nextTotal);
        return !keepsDirection || lastTotal == 0 || next.Length == 1;
    }
}
