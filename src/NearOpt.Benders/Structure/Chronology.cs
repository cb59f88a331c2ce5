namespace NearOpt.Benders;

/// <summary>
/// Cuts a time series into stretches where few variables cross, which are mostly the storage levels. Distance in the
/// matrix stands in for time, so neither names nor the order of the variables matter.
/// </summary>
internal sealed class Chronology(DispatchGraph graph, BendersTuning tuning)
{
    // A layer slants through several periods, so a straight cut needs a band of some depth.
    private const int BandDepth = 24;

    /// <summary>The variables at the cuts; none if the series is short, or tied too tightly.</summary>
    /// <param name="start">Any variable of the series.</param>
    /// <param name="mostCuts">Each cuts a cyclic series in two places.</param>
    public IEnumerable<int> Boundaries(int start, int mostCuts)
    {
        var layers = graph.LayersFrom(graph.LayersFrom(start)[^1][0]);
        var total = layers.Sum(layer => layer.Count);
        var affordable = total / tuning.VariablesPerBoundary;
        if (layers.Count < 2 * BandDepth || CutAt(0.5) is not { Length: > 0 } middle)
            return [];

        // The layers go both ways round a cyclic series, so its stretches are even if the outer cuts are half as far.
        var cuts = Math.Min(Math.Min(mostCuts, affordable / middle.Length), layers.Count / (2 * BandDepth));
        return Enumerable.Range(0, cuts).SelectMany(cut => CutAt((cut + 0.5) / cuts) ?? []);

        int[]? CutAt(double share)
        {
            var (depth, passed) = (0, 0);
            while (passed < share * total)
                passed += layers[depth++].Count;
            var first = Math.Min(depth, layers.Count - BandDepth);
            return new Separator(graph, layers.GetRange(first, BandDepth)).Find(affordable);
        }
    }
}
