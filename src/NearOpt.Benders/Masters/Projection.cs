using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// The point nearest to the origin within bounds and half-spaces, by the dual active-set method of Goldfarb and Idnani
/// (1983). It goes on from its last answer when half-spaces are added.
/// </summary>
/// <param name="lower">By coordinate.</param>
/// <param name="upper">By coordinate.</param>
/// <param name="tolerance">The distance by which the point may lie outside.</param>
internal sealed class Projection(double[] lower, double[] upper, double tolerance)
{
    // Each constraint mostly enters once. Many more changes than that show rounding to be in charge.
    private const int MostChangesPerCoordinate = 5;

    // A normal with less than this of its length outside the span of the active ones lies in that span.
    private const double Independence = 1e-9;

    // Where Gram-Schmidt leaves less than this of a normal, it has lost digits, and a second sweep restores them.
    private const double Cancellation = 0.1;

    private readonly int size = lower.Length;
    private readonly List<(double[] Normal, double Bound)> halfSpaces = [];
    private int changes;

    // The active normals are the columns of Q·R, with Q orthonormal and R upper triangular. Both are held by column.
    private readonly List<double[]> q = [];
    private readonly List<double[]> r = [];
    private readonly List<double> multipliers = [];

    public double[] Point { get; } = new double[lower.Length];

    /// <summary>The <see cref="Effort"/> so far.</summary>
    public long Work { get; private set; }

    /// <summary>Adds <c>normal · point ≤ bound</c>, whose normal has the length 1.</summary>
    public void Add(double[] normal, double bound) => halfSpaces.Add((normal, bound));

    /// <summary>False if there is no such point, or rounding hides it.</summary>
    public bool Solve()
    {
        while (MostViolated() is var (normal, bound))
        {
            if (changes++ > MostChangesPerCoordinate * size || !Impose(normal, bound))
                return false;
        }

        return true;
    }

    private (double[] Normal, double Bound)? MostViolated()
    {
        (double[], double)? worst = null;
        var depth = tolerance;
        foreach (var (normal, bound) in halfSpaces)
        {
            if (TensorPrimitives.Dot<double>(normal, Point) - bound is var excess && excess > depth)
                (worst, depth) = ((normal, bound), excess);
        }

        Work += halfSpaces.Count * (4 + size / 16);
        var outside = -1;
        for (var k = 0; k < size; k++)
        {
            if (Math.Max(lower[k] - Point[k], Point[k] - upper[k]) is var excess && excess > depth)
                (outside, depth) = (k, excess);
        }

        return outside < 0 ? worst : BrokenBound(outside);
    }

    private (double[] Normal, double Bound) BrokenBound(int coordinate)
    {
        var normal = new double[size];
        var isAbove = Point[coordinate] > upper[coordinate];
        normal[coordinate] = isAbove ? 1 : -1;
        return (normal, isAbove ? upper[coordinate] : -lower[coordinate]);
    }

    // Moves the point into a half-space, and releases the active ones that are in the way.
    private bool Impose(double[] normal, double bound)
    {
        for (var multiplier = 0.0; ; )
        {
            var (within, across) = Decompose(normal);
            var rates = BackSubstitute(within);
            var length = TensorPrimitives.Norm<double>(across);
            var excess = TensorPrimitives.Dot<double>(normal, Point) - bound;
            var full = length > Independence ? excess / (length * length) : double.PositiveInfinity;
            var (blocking, step) = (-1, full);
            for (var i = 0; i < rates.Length; i++)
            {
                if (rates[i] > 0 && multipliers[i] / rates[i] < step)
                    (blocking, step) = (i, multipliers[i] / rates[i]);
            }

            if (!double.IsFinite(step))
                return false;
            TensorPrimitives.MultiplyAdd<double>(across, -step, Point, Point);
            for (var i = 0; i < rates.Length; i++)
                multipliers[i] -= step * rates[i];
            multiplier += step;
            if (blocking >= 0)
            {
                Release(blocking);
                continue;
            }

            TensorPrimitives.Divide<double>(across, length, across);
            q.Add(across);
            r.Add([.. within, length]);
            multipliers.Add(multiplier);
            return true;
        }
    }

    // A normal's coordinates in Q, and the rest of it.
    private (double[] Within, double[] Across) Decompose(double[] normal)
    {
        var within = new double[q.Count];
        double[] across = [.. normal];
        Sweep();
        if (TensorPrimitives.Norm<double>(across) < Cancellation)
            Sweep();
        return (within, across);

        void Sweep()
        {
            for (var i = 0; i < q.Count; i++)
            {
                var part = TensorPrimitives.Dot<double>(q[i], across);
                if (part != 0)
                    TensorPrimitives.MultiplyAdd<double>(q[i], -part, across, across);
                within[i] += part;
            }

            Work += q.Count * (4 + size / 8);
        }
    }

    private double[] BackSubstitute(double[] coordinates)
    {
        double[] solution = [.. coordinates];
        for (var i = solution.Length - 1; i >= 0; i--)
        {
            solution[i] /= r[i][i];
            var above = solution.AsSpan(0, i);
            TensorPrimitives.MultiplyAdd(r[i].AsSpan(0, i), -solution[i], above, above);
        }

        return solution;
    }

    // Each later column of R then has one entry too many, which a Givens rotation clears.
    private void Release(int position)
    {
        r.RemoveAt(position);
        multipliers.RemoveAt(position);
        var spare = new double[size];
        for (var i = position; i < r.Count; i++)
        {
            var length = double.Hypot(r[i][i], r[i][i + 1]);
            var (cos, sin) = (r[i][i] / length, r[i][i + 1] / length);
            for (var k = i; k < r.Count; k++)
                (r[k][i], r[k][i + 1]) = (cos * r[k][i] + sin * r[k][i + 1], cos * r[k][i + 1] - sin * r[k][i]);
            TensorPrimitives.Multiply<double>(q[i], -sin, spare);
            TensorPrimitives.Multiply<double>(q[i], cos, q[i]);
            TensorPrimitives.MultiplyAdd<double>(q[i + 1], sin, q[i], q[i]);
            TensorPrimitives.MultiplyAdd<double>(q[i + 1], cos, spare, q[i + 1]);
            Work += 8 + size / 4;
        }

        q.RemoveAt(q.Count - 1);
    }
}
