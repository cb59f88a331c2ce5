namespace NearOpt.Methods.MaxDistance;

/// <summary>
/// A point that may start a climb or become an alternative. It keeps its distances, so each new alternative costs it
/// only one more.
/// </summary>
internal sealed class Candidate(ImmutableArray<double> point)
{
    private readonly List<double> distances = [];
    private DistanceObjective? measuredBy;
    private double fitness;
    private double nearest;

    public ImmutableArray<double> Point => point;

    /// <summary>The search that reached the point; null for a mix, and for a solution that is no longer held.</summary>
    public SearchResult? Result { get; set; }

    public double Fitness(DistanceObjective objective)
    {
        Measure(objective);
        return fitness;
    }

    /// <summary>The distance to the nearest solution found, all in the first term's metric.</summary>
    public double NearestDistance(DistanceObjective objective)
    {
        Measure(objective);
        return nearest;
    }

    private void Measure(DistanceObjective objective)
    {
        if (objective != measuredBy)
        {
            distances.Clear();
            measuredBy = objective;
            nearest = double.PositiveInfinity;
        }
        var found = objective.Found;
        if (distances.Count == found.Count)
            return;
        for (var k = distances.Count; k < found.Count; k++)
        {
            var metric = objective.MetricOf(k);
            var distance = metric.Distance(point.AsSpan(), found[k].AsSpan());
            distances.Add(distance);
            if (metric != objective.FirstMetric)
                distance = objective.FirstMetric.Distance(point.AsSpan(), found[k].AsSpan());
            nearest = Math.Min(nearest, distance);
        }
        fitness = objective.Rule.Combine([.. distances]);
    }
}
