namespace NearOpt.Methods.MaxDistance;

/// <summary>Weights for the searches that give the climbs their starts.</summary>
internal static class Directions
{
    /// <summary>
    /// Any direction. The heavy tails let single axes lead now and then, which reaches narrow corners.
    /// </summary>
    public static ImmutableArray<double> Any(IRegion region, Random random) =>
        [.. region.Axes.Select(axis => axis.IsOpen ? 0 : Draw(random))];

    /// <summary>
    /// Distinct directions in which the distance from the optimum grows. Its gradient at the optimum itself says
    /// nothing, so it is taken at random points nearby, on the side where the bounds leave room.
    /// </summary>
    public static List<ImmutableArray<double>> Outward(IRegion region, IDistanceMetric metric, int count, Random random)
    {
        const int TriesEach = 4;
        var (origin, directions) = (region.Optimum.Point, new List<ImmutableArray<double>>());
        var (near, gradient) = (new double[origin.Length], new double[origin.Length]);
        var reach = 0.1 * origin.Select(Math.Abs).Append(1).Max();
        for (var tries = 0; tries < TriesEach * count && directions.Count < count; tries++)
        {
            foreach (var (i, axis) in region.Axes.Index())
            {
                var move = reach * Draw(random);
                near[i] =
                    origin[i]
                    + (
                        axis.IsZero(origin[i] - axis.Lower) ? Math.Abs(move)
                        : axis.IsZero(axis.Upper - origin[i]) ? -Math.Abs(move)
                        : move
                    );
            }
            metric.TryGradient(near, origin.AsSpan(), gradient);
            ImmutableArray<double> weights = [.. gradient.Select(slope => -slope)];
            if (!directions.Exists(other => other.SequenceEqual(weights)))
                directions.Add(weights);
        }
        return directions;
    }

    private static double Draw(Random random) => (random.Next(2) * 2 - 1) * Math.Pow(100, -random.NextDouble());
}
