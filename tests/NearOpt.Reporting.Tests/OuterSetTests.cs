using NearOpt.Geometry;

namespace NearOpt.Reporting.Tests;

internal sealed class OuterSetTests
{
    [Test]
    public void Extreme_points_agree_with_a_solver([Values(1, 2, 6, 20)] int size, [Values] bool openBox)
    {
        var (random, bounded) = (new Random(size), 0);
        for (var trial = 0; trial < 40; trial++)
        {
            double[] lower =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(_ => openBox && random.Next(2) == 0 ? double.NegativeInfinity : -random.NextDouble()),
            ];
            double[] upper =
            [
                .. Enumerable.Range(0, size).Select(_ => openBox ? double.PositiveInfinity : random.NextDouble()),
            ];

            // Every third cut passes through the origin, which makes the vertices degenerate.
            Cut[] cuts =
            [
                .. Enumerable
                    .Range(0, random.Next(6 * size))
                    .Select(k => new Cut(
                        Vectors.RandomDirection(random, size),
                        k % 3 == 0 ? 0 : random.NextDouble() / 4
                    )),
            ];
            var direction = trial % 2 == 0 ? Vectors.RandomDirection(random, size) : [1, .. new double[size - 1]];

            var (bound, vertex) = new OuterSet(lower, upper, cuts).Furthest(direction);

            Assert.That(bound, Is.EqualTo(Solve(lower, upper, cuts, direction)).Within(1e-5), $"trial {trial}");
            if (double.IsFinite(bound))
                Assert.That(Vectors.Dot(direction, vertex), Is.EqualTo(bound).Within(1e-5), $"vertex {bounded++}");
        }
        Assert.That(bounded, openBox ? Is.InRange(1, 39) : Is.EqualTo(40));
    }

    private static double Solve(double[] lower, double[] upper, Cut[] cuts, double[] direction)
    {
        var builder = new ModelBuilder();
        Variable[] y = [.. lower.Select((bound, i) => builder.AddVariable($"y{i}", bound, upper[i]))];
        foreach (var cut in cuts)
            builder.Add(Along(cut.Normal) <= cut.Limit);
        using var session = StoredRun.Solver.Load(builder.Minimize(-Along(direction)).Build());
        var result = session.Solve(new(), default);
        return result.Status == SolveStatus.Optimal
            ? Vectors.Dot(direction, [.. result.Values])
            : double.PositiveInfinity;

        LinearExpression Along(double[] weights) => LinearExpression.Sum(weights.Select((weight, i) => weight * y[i]));
    }
}
