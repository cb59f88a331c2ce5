namespace NearOpt.Methods.MaxDistance;

/// <summary>Weights for the searches that give the climbs their starts.</summary>
internal static class StartDirections
{
    // A metric like cityblock has few distinct gradients, so there may be fewer directions than were asked for.
    private const int TriesEach = 4;

    // How far from the optimum gradients are taken, as a share of its largest value.
    private const double NearbyShare = 0.1;

    // Weights differ by up to this factor, which lets single axes lead now and then and so reaches narrow corners.
    private const double WeightSpread = 100;

    /// <summary>Open axes add no distance, so they weigh nothing, unless there are no others.</summary>
    public static ImmutableArray<double> Any(IRegion region, Random random) =>
        region.Axes.All(axis => axis.IsOpen)
            ? WithOpenAxes(region, random)
            : [.. region.Axes.Select(axis => axis.IsOpen ? 0 : SignedLogUniform(random))];

    /// <summary>Any direction, with open axes pushed towards their closed sides.</summary>
    public static ImmutableArray<double> WithOpenAxes(IRegion region, Random random) =>
        [.. region.Axes.Select(axis => TowardsClosedSide(axis, SignedLogUniform(random)))];

    /// <summary>
    /// Distinct directions in which the distance from the optimum grows. Its gradient at the optimum itself says
    /// nothing, so it is taken at random points nearby.
    /// </summary>
    public static List<ImmutableArray<double>> Outward(IRegion region, IDistanceMetric metric, int count, Random random)
    {
        var origin = region.Optimum.Point;
        var reach = NearbyShare * origin.Select(Math.Abs).Append(1).Max();
        var directions = new List<ImmutableArray<double>>();
        var nearby = new double[origin.Length];
        var gradient = new double[origin.Length];
        for (var tries = 0; tries < TriesEach * count && directions.Count < count; tries++)
        {
            foreach (var (i, axis) in region.Axes.Index())
                nearby[i] = origin[i] + AwayFromBounds(axis, origin[i], reach * SignedLogUniform(random));
            metric.TryGradient(nearby, origin.AsSpan(), gradient);
            ImmutableArray<double> weights = [.. gradient.Select(slope => -slope)];
            if (!directions.Exists(other => other.SequenceEqual(weights)))
                directions.Add(weights);
        }
        return directions;
    }

    private static double TowardsClosedSide(Axis axis, double weight) =>
        (axis.IsOpenBelow, axis.IsOpenAbove) switch
        {
            (false, false) => weight,
            (false, true) => Math.Abs(weight),
            (true, false) => -Math.Abs(weight),
            (true, true) => 0,
        };

    private static double AwayFromBounds(Axis axis, double value, double move)
    {
        if (axis.IsZero(value - axis.Lower))
            return Math.Abs(move);
        return axis.IsZero(axis.Upper - value) ? -Math.Abs(move) : move;
    }

    private static double SignedLogUniform(Random random)
    {
        var sign = random.Next(2) == 0 ? -1 : 1;
        return sign * Math.Pow(WeightSpread, -random.NextDouble());
    }
}
