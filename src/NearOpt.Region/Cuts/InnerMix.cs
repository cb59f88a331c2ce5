namespace NearOpt.Region;

/// <summary>
/// The best design known to be in the region. Cost is convex, so a mix of two evaluated designs costs at most the mix
/// of their costs, and with the budget as the only constraint no mix of more can do better than the best pair.
/// </summary>
/// <param name="budget">The most that a design may cost.</param>
/// <param name="noise">
/// A cost this far beyond the budget is on it. Such a design's plane cuts nothing off, so it must move this bound.
/// </param>
/// <param name="valueOf">The goal, which is convex.</param>
internal sealed class InnerMix(double budget, double noise, Func<double[], double> valueOf)
{
    private readonly List<Point> within = [];
    private readonly List<Point> beyond = [];
    private Point? cheap;
    private Point? dear;
    private double best = double.PositiveInfinity;

    public void Add(Evaluation evaluation)
    {
        if (evaluation.Cost <= budget + noise)
            within.Add(new(evaluation.Design, Math.Min(budget, evaluation.Cost), valueOf(evaluation.Design)));
        else if (evaluation.IsSolved)
            beyond.Add(new(evaluation.Design, evaluation.Cost, valueOf(evaluation.Design)));
    }

    /// <summary>A new array. Some design within the budget must have been added.</summary>
    public double[] Design()
    {
        // Choosing the best partner for each end in turn finds the common tangent of the two sets.
        for (var improved = true; improved; )
        {
            improved = false;
            foreach (var point in within)
                improved |= Try(point, null) | (dear is not null && Try(point, dear));
            foreach (var point in beyond)
                improved |= Try(cheap!, point);
        }
        return dear is null ? [.. cheap!.Design] : Between(cheap!.Design, dear.Design, Share(cheap, dear));
    }

    public static double[] Between(double[] from, double[] to, double share)
    {
        var mix = new double[from.Length];
        for (var k = 0; k < mix.Length; k++)
            mix[k] = from[k] + share * (to[k] - from[k]);
        return mix;
    }

    private double Share(Point low, Point high) => (budget - low.Cost) / (high.Cost - low.Cost);

    private bool Try(Point low, Point? high)
    {
        var value = high is null ? low.Value : low.Value + Share(low, high) * (high.Value - low.Value);
        if (value >= best)
            return false;
        (best, cheap, dear) = (value, low, high);
        return true;
    }

    private sealed record Point(double[] Design, double Cost, double Value);
}
