namespace NearOpt.Benders;

/// <summary>
/// The best design known to be feasible. Cost is convex, so a mix of two designs costs at most the mix of their costs,
/// and with the budget as the only further constraint no mix of more can do better than the best pair.
/// </summary>
internal sealed class Incumbent(MasterProblem problem)
{
    private readonly List<Point> within = [];
    private readonly List<Point> beyond = [];
    private Point? cheap;
    private Point? dear;
    private double mixedValue = double.PositiveInfinity;

    /// <summary>Null while there is none.</summary>
    public double[]? Design { get; private set; }

    /// <summary>Its total cost is at most this.</summary>
    public double Cost => dear is null ? cheap?.Cost ?? double.PositiveInfinity : problem.Budget;

    /// <summary>Its objective is at most this.</summary>
    public double Value { get; private set; } = double.PositiveInfinity;

    public static double[] Between(double[] from, double[] to, double share)
    {
        var mix = new double[from.Length];
        for (var k = 0; k < mix.Length; k++)
            mix[k] = from[k] + share * (to[k] - from[k]);
        return mix;
    }

    /// <summary>Takes in designs with their costs. Those that break the problem's rows are left out.</summary>
    public void Consider(params IEnumerable<(double[] Design, double Cost)> designs)
    {
        foreach (var (design, cost) in designs)
        {
            if (!double.IsFinite(cost) || !problem.Allows(design))
                continue;

            // The cut of a design on the budget cuts nothing off, so such a design must move this bound.
            if (cost <= problem.Budget + problem.CostNoise)
                within.Add(new(design, Math.Min(problem.Budget, cost), problem.ValueOf(design, cost)));
            else
                beyond.Add(new(design, cost, problem.ValueOf(design, cost)));
        }

        if (within.Count == 0)
            return;
        FindBestPair();
        Design = dear is null ? cheap!.Design : Between(cheap!.Design, dear.Design, Share(cheap, dear));
        Value = problem.ValueOf(Design, Cost);
    }

    // Choosing the best partner for each end in turn finds the common tangent of the two sets.
    private void FindBestPair()
    {
        for (var improved = true; improved; )
        {
            improved = false;
            foreach (var point in within)
                improved |= Try(point, null) | (dear is not null && Try(point, dear));
            foreach (var point in beyond)
                improved |= Try(cheap!, point);
        }
    }

    private double Share(Point low, Point high) => (problem.Budget - low.Cost) / (high.Cost - low.Cost);

    private bool Try(Point low, Point? high)
    {
        var value = high is null ? low.Value : low.Value + Share(low, high) * (high.Value - low.Value);
        if (value >= mixedValue)
            return false;
        (mixedValue, cheap, dear) = (value, low, high);
        return true;
    }

    private sealed record Point(double[] Design, double Cost, double Value);
}
