namespace NearOpt.Testing;

/// <summary>
/// A search space without a model: a box of which one side has no width, and whose fittest corner is cut off as
/// infeasible.
/// </summary>
/// <param name="wanted">How many positions may be returned.</param>
/// <param name="cancelAfter">How many evaluations succeed before the run counts as cancelled.</param>
internal sealed class ClippedBox(int wanted, int cancelAfter = int.MaxValue) : ISearchSpace
{
    // The two axes run from 0 to 1, and a feasible position keeps their sum to this.
    private const double LargestSum = 1.2;

    private int evaluations;

    public ImmutableArray<double> Lower => [-2, 0, 5];

    public ImmutableArray<double> Upper => [8, 1000, 5];

    public int AxisCount => 2;

    public int Wanted => wanted;

    public double[] Start(int member, Random random) =>
        [.. Lower.Zip(Upper, (lower, upper) => lower + (upper - lower) * random.NextDouble())];

    public double Evaluate(ReadOnlySpan<double> position, Span<double> point)
    {
        if (Interlocked.Increment(ref evaluations) > cancelAfter)
            throw new OperationCanceledException();
        for (var axis = 0; axis < AxisCount; axis++)
            point[axis] = (position[axis] - Lower[axis]) / (Upper[axis] - Lower[axis]);
        var violation = Math.Max(0, point[0] + point[1] - LargestSum);
        for (var j = 0; j < Lower.Length; j++)
            violation += Math.Max(0, Math.Max(Lower[j] - position[j], position[j] - Upper[j]));
        return violation;
    }

    public double Fitness(ReadOnlySpan<double> point, ReadOnlySpan<double[]> rivals = default)
    {
        if (evaluations > cancelAfter)
            throw new OperationCanceledException();
        var sum = point[0] * point[0] + point[1] * point[1];
        foreach (var rival in rivals)
            sum += Math.Pow(point[0] - rival[0], 2) + Math.Pow(point[1] - rival[1], 2);
        return sum;
    }
}
