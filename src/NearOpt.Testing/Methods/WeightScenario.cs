namespace NearOpt.Testing;

/// <summary>
/// A made-up run for a weight strategy, without a solver, over the awkward axes that real models have.
/// </summary>
/// <param name="Count">How many axes there are.</param>
/// <param name="Seed">Fixes the strategy's random streams.</param>
/// <param name="Past">Fixes the solutions after the optimum.</param>
internal sealed record WeightScenario(int Count, long Seed = 1, int Past = 1) : IAxisRanges
{
    public const int Searches = 12;

    private const double Infinity = double.PositiveInfinity;

    // Besides a new point, a search can give none, a duplicate or the origin.
    private const int SearchWithoutPoint = 2;
    private const int SearchWithDuplicate = 4;
    private const int SearchAtOrigin = 6;

    // How far a made-up solution goes along an open axis.
    private const double Reach = 1e4;

    private static readonly (Axis Axis, double Min, double Max)[] Kinds =
    [
        (AxisWith(lower: 0, upper: 10, cost: 3), 0, 8),
        (new("") { Lower = 0, Cost = 0 }, 0, 5000),
        (new("") { Cost = -2 }, -40, 15),
        (AxisWith(lower: 0, upper: 0, cost: 1), 0, 0),
        (new("") { Lower = 0, IsOpenAbove = true }, 0, Infinity),
        (AxisWith(lower: -Infinity, upper: 0, cost: 1e6) with { Scale = 100 }, -1, 0),
        (new("") { IsOpenBelow = true, IsOpenAbove = true }, -Infinity, Infinity),
    ];

    /// <summary>Whether the strategy sees the optimum alone, as an independent one does.</summary>
    public bool HidesHistory { get; init; }

    /// <summary>The weights of each search, asked for only as they are enumerated.</summary>
    public IEnumerable<double[]> Play(IWeightStrategy strategy)
    {
        ImmutableArray<Axis> axes =
        [
            .. Enumerable.Range(0, Count).Select(i => Kind(i).Axis with { Name = SmallRun.AxisName(i) }),
        ];
        List<ImmutableArray<double>> history = [Point(new(0))];
        var random = new Random(Past);
        for (var index = 0; index < Searches; index++)
        {
            var weights = new double[Count];
            var context = new WeightContext
            {
                Index = index,
                Axes = axes,
                History = history.AsReadOnly(),
                Random = RandomStreams.Create(Seed, index),
                Ranges = this,
            };
            strategy.Weigh(context, weights);
            yield return weights;

            if (HidesHistory || index == SearchWithoutPoint)
                continue;
            var solution = index switch
            {
                SearchWithDuplicate => history[^1],
                SearchAtOrigin => new double[Count].Freeze(),
                _ => Point(random),
            };
            history.Add(solution);
        }
    }

    public ImmutableArray<double> Minima(IReadOnlyList<int> axes) => [.. axes.Select(i => Kind(i).Min)];

    public ImmutableArray<double> Maxima(IReadOnlyList<int> axes) => [.. axes.Select(i => Kind(i).Max)];

    private static (Axis Axis, double Min, double Max) Kind(int axis) => Kinds[axis % Kinds.Length];

    private static Axis AxisWith(double lower, double upper, double cost) =>
        new("")
        {
            Lower = lower,
            Upper = upper,
            Cost = cost,
        };

    private static double Coordinate(int axis, Random random)
    {
        var isUnused = random.Next(3) == 0;
        var (_, min, max) = Kind(axis);
        return isUnused ? 0 : double.Lerp(Math.Max(-Reach, min), Math.Min(Reach, max), random.NextDouble());
    }

    private ImmutableArray<double> Point(Random random) =>
        [.. Enumerable.Range(0, Count).Select(axis => Coordinate(axis, random))];
}
