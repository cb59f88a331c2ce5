namespace NearOpt.Reporting;

/// <summary>The unordered pairs of some items, or a sample that is the same in every run.</summary>
internal static class Pairs
{
    public static double CountOf(int items) => items * (items - 1.0) / 2;

    /// <summary>The pairs, and the size of the sample if there are more than <paramref name="most"/>.</summary>
    public static (IEnumerable<(int, int)> Pairs, int? Sampled) Of(int items, double most)
    {
        var size = (int)Math.Max(1, most);
        return CountOf(items) > size ? (Sample(items).Take(size), size) : (All(items), null);
    }

    public static IEnumerable<(int A, int B)> All(int items)
    {
        for (var a = 0; a < items; a++)
        {
            for (var b = a + 1; b < items; b++)
                yield return (a, b);
        }
    }

    // Each round uses every item once, so that a few very large items count by their share and not by luck.
    private static IEnumerable<(int, int)> Sample(int items)
    {
        var random = RandomStreams.Create(0, 0);
        var order = Enumerable.Range(0, items).ToArray();
        while (true)
        {
            random.Shuffle(order);
            for (var k = 0; k + 1 < items; k += 2)
                yield return (order[k], order[k + 1]);
        }
    }
}
