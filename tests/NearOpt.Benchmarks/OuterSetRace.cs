using System.CommandLine;
using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Geometry;

namespace NearOpt.Benchmarks;

/// <summary>
/// Times Geometry's dense simplex against a warm HiGHS session at its job: the extreme points of one outer set, both
/// ways along random directions. The sets are cubes cut by planes that touch the ball inside.
/// </summary>
internal static class OuterSetRace
{
    private const int DirectionCount = 200;
    private static readonly TimeSpan LeastCpuTime = TimeSpan.FromSeconds(0.5);

    // The last two have about as many half-spaces as an envelope keeps on that many axes.
    private static readonly (int Axes, int HalfSpaces)[] Sizes =
    [
        (3, 20),
        (6, 50),
        (6, 500),
        (20, 200),
        (50, 750),
        (70, 220),
    ];

    public static Command Command()
    {
        var command = new Command("outer-set", "Compares Geometry's simplex with HiGHS, in CPU microseconds per LP.");
        command.SetAction(_ => Run());
        return command;
    }

    private static void Run()
    {
        Console.WriteLine("| Axes | Half-spaces | HiGHS dual | HiGHS primal | Geometry | Speed-up | Difference |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        foreach (var (axes, halfSpaces) in Sizes)
            Console.WriteLine(Row(axes, halfSpaces));
    }

    private static string Row(int axes, int halfSpaceCount)
    {
        var random = new Random(1);
        HalfSpace[] halfSpaces = [.. Draw(halfSpaceCount).Select(normal => new HalfSpace([.. normal], 1))];
        double[][] directions =
        [
            .. Draw(DirectionCount / 2).SelectMany(forth => new[] { forth, Vectors.Times(-1, forth) }),
        ];
        var set = new OuterSet(Enumerable.Repeat(-1.0, axes), Enumerable.Repeat(1.0, axes), halfSpaces);

        var model = ModelOf(axes, halfSpaces);
        using var experiment = new Experiment(model, new(), PluginCatalog.Discover([]), new(NullLogger.Instance));
        using var session = experiment.Solver.Load(model);
        var dual = Time(directions, direction => Solve(session, direction, LpAlgorithm.DualSimplex));
        var primal = Time(directions, direction => Solve(session, direction, LpAlgorithm.PrimalSimplex));
        var own = Time(directions, direction => set.Furthest(direction).Bound);

        var speedUp = Math.Min(dual.Microseconds, primal.Microseconds) / own.Microseconds;
        var difference = own.Optima.Zip(dual.Optima, (a, b) => Math.Abs(a - b)).Max();
        return $"| {axes} | {halfSpaceCount} | {dual.Microseconds:F0} | {primal.Microseconds:F0} "
            + $"| {own.Microseconds:F1} | {speedUp:F1}× | {difference:0e0} |";

        IEnumerable<double[]> Draw(int count) =>
            Enumerable.Range(0, count).Select(_ => Vectors.RandomDirection(random, axes));
    }

    private static LinearModel ModelOf(int axes, HalfSpace[] halfSpaces)
    {
        var builder = new ModelBuilder();
        Variable[] y = [.. Enumerable.Range(0, axes).Select(i => builder.AddVariable($"y{i}", -1, 1))];
        foreach (var halfSpace in halfSpaces)
            builder.Add(LinearExpression.Sum(halfSpace.Normal.Select((factor, i) => factor * y[i])) <= halfSpace.Limit);
        return builder.Minimize(y[0]).Build();
    }

    private static double Solve(ISolverSession session, double[] direction, LpAlgorithm algorithm)
    {
        session.SetCosts(Vectors.Times(-1, direction));
        return Vectors.Dot(direction, session.Solve(new() { Algorithm = algorithm }, default).Values.AsSpan());
    }

    private static (double Microseconds, double[] Optima) Time(double[][] directions, Converter<double[], double> solve)
    {
        // Untimed, so that compiling the code does not count.
        solve(directions[^1]);
        var start = Environment.CpuUsage.TotalTime;
        for (var passes = 1; ; passes++)
        {
            var optima = Array.ConvertAll(directions, solve);
            var spent = Environment.CpuUsage.TotalTime - start;
            if (spent >= LeastCpuTime)
                return (spent.TotalMicroseconds / passes / directions.Length, optima);
        }
    }
}
