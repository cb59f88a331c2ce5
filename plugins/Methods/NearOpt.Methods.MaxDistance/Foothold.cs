namespace NearOpt.Methods.MaxDistance;

/// <summary>A point from which to climb. It keeps its distances, so each new alternative costs it one more.</summary>
internal sealed class Foothold(ImmutableArray<double> point)
{
    private readonly List<double> distances = [];
    private Landscape? measuredIn;
    private double fitness,
        gap;

    public ImmutableArray<double> Point => point;

    /// <summary>The search that reached the point; null for a mix, and for a solution that is no longer held.</summary>
    public SearchResult? Result { get; set; }

    public double FitnessIn(Landscape landscape)
    {
        Measure(landscape);
        return fitness;
    }

    /// <summary>The distance to the nearest solution found, all in the first term's metric.</summary>
    public double GapIn(Landscape landscape)
    {
        Measure(landscape);
        return gap;
    }

    private void Measure(Landscape landscape)
    {
        if (!ReferenceEquals(measuredIn, landscape))
        {
            distances.Clear();
            (measuredIn, gap) = (landscape, double.PositiveInfinity);
        }
        var found = landscape.Region.Found;
        if (distances.Count == found.Count)
            return;
        for (var k = distances.Count; k < found.Count; k++)
        {
            var metric = landscape.MetricOf(k);
            distances.Add(metric.Distance(point.AsSpan(), found[k].AsSpan()));
            gap = Math.Min(
                gap,
                metric == landscape.First ? distances[k] : landscape.First.Distance(point.AsSpan(), found[k].AsSpan())
            );
        }
        fitness = landscape.Rule.Combine([.. distances]);
    }
}
