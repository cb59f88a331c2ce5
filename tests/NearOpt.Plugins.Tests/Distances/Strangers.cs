namespace NearOpt.Plugins.Tests.Distances;

/// <summary>Plugins of the kind that a user would add, and a catalog that holds them.</summary>
internal static class Strangers
{
    public static PluginCatalog Catalog { get; } = new([Repository.BuiltPlugins], [typeof(Strangers).Assembly]);
}

[Metric("chebyshev", "The largest difference. It offers no gradient.")]
internal sealed class ChebyshevMetric : IDistanceMetric
{
    public double Distance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var largest = 0.0;
        for (var i = 0; i < a.Length; i++)
            largest = Math.Max(largest, Math.Abs(a[i] - b[i]));
        return largest;
    }
}

[Fitness("geometric", "The geometric mean: smooth, and neither a sum nor a minimum.")]
internal sealed class GeometricRule : IFitnessRule
{
    public double Combine(ReadOnlySpan<double> distances)
    {
        var product = 1.0;
        foreach (var distance in distances)
            product *= Math.Pow(distance, 1.0 / distances.Length);
        return product;
    }
}

[Fitness("counted", "A sum that counts its calls.")]
internal sealed class CountedRule : IFitnessRule
{
    private static long calls;

    public static long Calls => Interlocked.Read(ref calls);

    public double Combine(ReadOnlySpan<double> distances)
    {
        Interlocked.Increment(ref calls);
        return distances.ToArray().Sum();
    }
}

[Metaheuristic("best-start", "A single-solution search that never moves.")]
internal sealed class BestStartMetaheuristic : IMetaheuristic
{
    public IReadOnlyList<double[]> Search(ISearchSpace space, Random random)
    {
        var point = new double[space.AxisCount];
        return
        [
            Enumerable
                .Range(0, 50)
                .Select(member => space.Start(member, random))
                .MaxBy(position => space.Evaluate(position, point) > 0 ? -1 : space.Fitness(point))!,
        ];
    }
}
