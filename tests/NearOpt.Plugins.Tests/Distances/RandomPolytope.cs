using MathNet.Numerics.LinearAlgebra;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>A box cut by random rows, small enough to list the vertices of its region with no solver.</summary>
internal sealed class RandomPolytope
{
    private readonly List<(double[] Row, double Most)> faces = [];
    private readonly double[] costs;

    public RandomPolytope(int seed)
    {
        var (random, builder) = (new Random(seed), new ModelBuilder());
        var size = random.Next(2, 6);
        double[] upper = Draw(2, 10),
            inside = [.. upper.Select(bound => bound * (0.2 + 0.6 * random.NextDouble()))];
        Variable[] x = [.. upper.Select((bound, j) => builder.AddVariable($"x{j}", 0, bound))];
        for (var rows = random.Next(2, 7); rows > 0; rows--)
        {
            var row = Draw(-1, 1);
            faces.Add((row, Dot(row, inside) + 2 * random.NextDouble()));
            builder.Add(Sum(row) <= faces[^1].Most);
        }
        for (var j = 0; j < size; j++)
            faces.AddRange((Unit(j, 1), upper[j]), (Unit(j, -1), 0));
        costs = Draw(-1, 1);
        (Model, Gap) = (builder.Minimize(Sum(costs)).Build(), 0.5 + 4 * random.NextDouble());

        double[] Draw(double least, double most) =>
            [.. Enumerable.Range(0, size).Select(_ => least + (most - least) * random.NextDouble())];
        double[] Unit(int axis, double sign) => [.. Enumerable.Range(0, size).Select(j => j == axis ? sign : 0)];
        LinearExpression Sum(double[] row) => LinearExpression.Sum(row.Select((factor, j) => factor * x[j]));
    }

    public LinearModel Model { get; }

    public double Gap { get; }

    public IEnumerable<double[]> Vertices(double budget)
    {
        List<(double[] Row, double Most)> all = [.. faces, (costs, budget)];
        return Enumerable
            .Range(0, 1 << all.Count)
            .Where(mask => int.PopCount(mask) == costs.Length)
            .Select(mask => all.Where((_, face) => (mask >> face & 1) == 1).ToList())
            .Select(tight =>
                CreateMatrix
                    .DenseOfRowArrays(tight.Select(face => face.Row))
                    .Solve(CreateVector.DenseOfEnumerable(tight.Select(face => face.Most)))
                    .ToArray()
            )
            .Where(point =>
                point.All(double.IsFinite) && all.TrueForAll(face => Dot(face.Row, point) <= face.Most + 1e-8)
            );
    }

    private static double Dot(double[] a, double[] b) => a.Zip(b, (p, q) => p * q).Sum();
}
