using MathNet.Numerics.Distributions;

namespace NearOpt.Methods.Directions;

/// <summary>Given directions: the user's own, or a sequence whose every beginning is spread evenly.</summary>
[WeightStrategy(
    "directions",
    "Solves your own list of directions, or a Halton or circle sequence.",
    Independent = true
)]
internal sealed class DirectionsStrategy : IWeightStrategy
{
    private const int LeastLeap = 409;

    private readonly List<double[]> list;
    private readonly bool isCircle;
    private readonly int[] primes;

    // Leaping over points (Kocis and Whiten, 1997) parts the axes of large primes, which at first all move alike.
    private readonly int leap;

    public DirectionsStrategy(DirectionsOptions options, PluginContext plugin)
    {
        var axes = plugin.AxisNames.Length;
        isCircle = options.Sequence == Sequence.Circle;
        if (options.List.Count > 0 && options.Sequence is not null)
            throw new InputException("directions: give a list or a sequence, not both.");
        if (isCircle && axes != 2)
            throw new InputException($"directions: a circle needs two axes, and the run has {axes}. Use halton.");
        list = [.. options.List.Select((terms, k) => WeightsOf(terms, k + 1, plugin))];
        primes = [.. PrimesFrom(2).Take(axes)];
        leap = PrimesFrom(Math.Max(LeastLeap, primes.LastOrDefault() + 1)).First();
    }

    public int? Count => list.Count > 0 ? list.Count : null;

    public void Weigh(WeightContext context, Span<double> weights)
    {
        var search = context.Index;
        for (var i = 0; i < weights.Length; i++)
        {
            if (list.Count > 0)
                weights[i] = list[search][i] * context.Axes[i].Scale;
            else if (isCircle)
                weights[i] = i == 0 ? double.CosPi(2 * Mirrored(search, 2)) : double.SinPi(2 * Mirrored(search, 2));
            else
                // Normal coordinates point evenly in all directions. Point 1 would be the origin on one axis.
                weights[i] = Normal.InvCDF(0, 1, Mirrored((search + 2L) * leap, primes[i]));
        }
    }

    private static double[] WeightsOf(IReadOnlyList<DirectionTerm> terms, int number, PluginContext plugin)
    {
        var weights = new double[plugin.AxisNames.Length];
        foreach (var term in terms)
        {
            foreach (var axis in plugin.MatchAxes(term.Axis))
                weights[axis] = term.Weight;
        }

        return weights.All(double.IsFinite) && weights.Any(weight => weight != 0)
            ? weights
            : throw new InputException($"directions: direction {number} needs a finite weight that is not zero.");
    }

    // Van der Corput's sequence: the digits of a number, mirrored at the point.
    private static double Mirrored(long number, int radix) =>
        number == 0 ? 0 : (number % radix + Mirrored(number / radix, radix)) / radix;

    private static IEnumerable<int> PrimesFrom(int least) =>
        Enumerable
            .Range(least, int.MaxValue - least)
            .Where(number => Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(factor => number % factor != 0));
}
