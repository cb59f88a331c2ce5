namespace NearOpt.Plugins.Tests.Distances;

/// <summary>
/// The line from 0 to 10, feasible up to 9, with the optimum at 0 and the minimum rule. Members start at 1, 6, 3, 8,
/// and so on again.
/// </summary>
internal sealed class LineSpace : ISearchSpace
{
    public ImmutableArray<double> Lower { get; } = [0];

    public ImmutableArray<double> Upper { get; } = [10];

    public int AxisCount => 1;

    public int Wanted { get; init; } = 2;

    public double[] Start(int member, Random random) => [new double[] { 1, 6, 3, 8 }[member % 4]];

    public double Evaluate(ReadOnlySpan<double> position, Span<double> point)
    {
        point[0] = position[0];
        return Math.Max(0, position[0] - 9);
    }

    public double Fitness(ReadOnlySpan<double> point, ReadOnlySpan<double[]> rivals = default)
    {
        var least = point[0];
        foreach (var rival in rivals)
            least = Math.Min(least, Math.Abs(point[0] - rival[0]));
        return least;
    }
}

/// <summary>Gives the listed draws, over and over. A whole number is the draw's share of the range.</summary>
internal sealed class ScriptedRandom(params double[] draws) : Random
{
    public int Draws { get; private set; }

    public override double NextDouble() => draws[Draws++ % draws.Length];

    public override int Next(int maxValue) => (int)(NextDouble() * maxValue);
}
