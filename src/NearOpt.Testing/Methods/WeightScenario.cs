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

    private const double Endless = double.PositiveInfinity;

    private static readonly (Axis Axis, double Min, double Max)[] Kinds =
    [
        (
            new("")
            {
                Lower = 0,
                Upper = 10,
                Cost = 3,
            },
            0,
            8
        ),
        (new("") { Lower = 0, Cost = 0 }, 0, 5000),
        (new("") { Cost = -2 }, -40, 15),
        (
            new("")
            {
                Lower = 0,
                Upper = 0,
                Cost = 1,
            },
            0,
            0
        ),
        (new("") { Lower = 0, IsOpenAbove = true }, 0, Endless),
        (
            new("")
            {
                Upper = 0,
                Cost = 1e6,
                Scale = 100,
            },
            -1,
            0
        ),
        (new("") { IsOpenBelow = true, IsOpenAbove = true }, -Endless, Endless),
    ];

    /// <summary>Whether the strategy sees the optimum alone, as an independent one does.</summary>
    public bool HidesHistory { get; init; }

    /// <summary>The weights of each search, asked for only as they are enumerated.</summary>
    public IEnumerable<double[]> Play(IWeightStrategy strategy)
    {
        ImmutableArray<Axis> axes =
        [
            .. Enumerable.Range(0, Count).Select(i => Kind(i).Axis with { Name = Bench.AxisName(i) }),
        ];
        List<ImmutableArray<double>> history = [Point(new(0))];
        var random = new Random(Past);
        for (var index = 0; index < Searches; index++)
        {
            var weights = new double[Count];
            strategy.Weigh(
                new()
                {
                    Index = index,
                    Axes = axes,
                    History = history.AsReadOnly(),
                    Random = RandomStreams.Create(Seed, index),
                    Ranges = this,
                },
                weights
            );
            yield return weights;

            // Besides new points, a search can give none, a duplicate or the origin.
            if (!HidesHistory && index != 2)
                history.Add(
                    index switch
                    {
                        4 => history[^1],
                        6 => new double[Count].Freeze(),
                        _ => Point(random),
                    }
                );
        }
    }

    public ImmutableArray<double> Minima(IReadOnlyList<int> axes) => [.. axes.Select(i => Kind(i).Min)];

    public ImmutableArray<double> Maxima(IReadOnlyList<int> axes) => [.. axes.Select(i => Kind(i).Max)];

    private static (Axis Axis, double Min, double Max) Kind(int axis) => Kinds[axis % Kinds.Length];

    private ImmutableArray<double> Point(Random random) =>
        [
            .. Enumerable
                .Range(0, Count)
                .Select(i =>
                    random.Next(3) == 0
                        ? 0
                        : double.Lerp(Math.Max(-1e4, Kind(i).Min), Math.Min(1e4, Kind(i).Max), random.NextDouble())
                ),
        ];
}
