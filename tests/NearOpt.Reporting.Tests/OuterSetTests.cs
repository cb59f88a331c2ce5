using NearOpt.Geometry;

namespace NearOpt.Reporting.Tests;

/// <summary>The dense simplex against HiGHS, on seeded random LPs.</summary>
internal sealed class OuterSetTests
{
    private const int Trials = 40;
    private const double Accuracy = 1e-5;

    internal enum Kind
    {
        General,

        /// <summary>Small whole coefficients, repeated rows and many rows through one point: ties everywhere.</summary>
        Degenerate,

        /// <summary>Some rows come in opposite pairs, which make equalities.</summary>
        Flat,

        /// <summary>The box lacks sides, so that many LPs are unbounded.</summary>
        Open,

        /// <summary>Rows cut off the origin, so that many LPs are infeasible.</summary>
        Contradictory,
    }

    [Test]
    public void Extreme_points_agree_with_a_solver([Values(1, 2, 6, 20)] int dimension, [Values] Kind kind)
    {
        var random = new Random(dimension);
        var statuses = new HashSet<SolveStatus>();
        for (var trial = 0; trial < Trials; trial++)
        {
            var lp = RandomLp.Draw(random, dimension, kind);
            var (status, optimum) = lp.SolveWithHighs();
            statuses.Add(status);

            var extreme = new OuterSet(lp.Lower, lp.Upper, lp.Rows).Furthest(lp.Direction);

            Assert.That(extreme.IsSetEmpty, Is.EqualTo(status == SolveStatus.Infeasible), $"trial {trial}");
            if (status != SolveStatus.Infeasible)
                Assert.That(extreme.Bound, Is.EqualTo(optimum).Within(Accuracy), $"trial {trial}");
            if (status == SolveStatus.Optimal)
            {
                Assert.That(Vectors.Dot(lp.Direction, [.. extreme.Vertex]), Is.EqualTo(optimum).Within(Accuracy));
                Assert.That(lp.ViolationOf([.. extreme.Vertex]), Is.AtMost(Accuracy), $"trial {trial}");
            }
        }
        SolveStatus[] expected = kind switch
        {
            Kind.Open => [SolveStatus.Optimal, SolveStatus.Unbounded],
            Kind.Contradictory => [SolveStatus.Optimal, SolveStatus.Infeasible],
            _ => [SolveStatus.Optimal],
        };
        Assert.That(statuses, Is.EquivalentTo(expected));
    }

    [Test]
    public void Vectors_of_another_length_are_refused()
    {
        Assert.That(() => new OuterSet([0], [1], [new([1, 0], 1)]), Throws.ArgumentException);
        Assert.That(() => new OuterSet([0], [1], []).Furthest([1, 0]), Throws.ArgumentException);
    }

    private sealed record RandomLp(double[] Lower, double[] Upper, HalfSpace[] Rows, double[] Direction)
    {
        public static RandomLp Draw(Random random, int dimension, Kind kind)
        {
            double[] lower = [.. Enumerable.Range(0, dimension).Select(_ => -Side(isOpen: random.Next(2) == 0))];
            double[] upper = [.. Enumerable.Range(0, dimension).Select(_ => Side(isOpen: true))];
            HalfSpace[] rows = [.. Enumerable.Range(0, random.Next(6 * dimension)).SelectMany(RowsAt)];
            var direction = random.Next(2) == 0 ? Normal() : [1, .. new double[dimension - 1]];
            return new(lower, upper, rows, direction);

            double Side(bool isOpen) => kind == Kind.Open && isOpen ? double.PositiveInfinity : random.NextDouble();

            double[] Normal()
            {
                if (kind != Kind.Degenerate)
                    return Vectors.RandomDirection(random, dimension);
                double[] whole = [.. Enumerable.Range(0, dimension).Select(_ => random.Next(-1, 2))];
                whole[random.Next(dimension)] = 1;
                return Vectors.Times(1 / Vectors.Length(whole), whole);
            }

            HalfSpace[] RowsAt(int index)
            {
                var normal = Normal();
                var through = new HalfSpace([.. normal], 0);
                return kind switch
                {
                    Kind.Degenerate => [through, through],
                    Kind.Flat when index < dimension / 2 => [through, new([.. Vectors.Times(-1, normal)], 0)],
                    Kind.Contradictory => [new([.. normal], (random.NextDouble() - 0.7) / 2)],
                    _ when index % 3 == 0 => [through],
                    _ => [new([.. normal], random.NextDouble() / 4)],
                };
            }
        }

        public double ViolationOf(double[] point) =>
            Rows.Select(row => Vectors.Dot([.. row.Normal], point) - row.Limit)
                .Concat(point.Select((value, i) => Math.Max(Lower[i] - value, value - Upper[i])))
                .Max();

        public (SolveStatus Status, double Optimum) SolveWithHighs()
        {
            var builder = new ModelBuilder();
            Variable[] y = [.. Lower.Select((bound, i) => builder.AddVariable($"y{i}", bound, Upper[i]))];
            foreach (var row in Rows)
                builder.Add(Along(row.Normal) <= row.Limit);
            using var session = StoredRun.Solver.Load(builder.Minimize(-Along(Direction)).Build());
            var result = session.Solve(new() { WantRay = true }, default);
            var isOptimal = result.Status == SolveStatus.Optimal;
            return (result.Status, isOptimal ? Vectors.Dot(Direction, [.. result.Values]) : double.PositiveInfinity);

            LinearExpression Along(IEnumerable<double> weights) =>
                LinearExpression.Sum(weights.Select((weight, i) => weight * y[i]));
        }
    }
}
