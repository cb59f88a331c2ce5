using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>
/// One maximisation over an <see cref="OuterSet"/>. It starts at the box's best corner, and each pivot makes the most
/// violated constraint active. A measure asks for thousands of these tiny LPs, on which this beats a warm solver;
/// docs/methods.md has the figure.
/// </summary>
internal sealed class DenseDualSimplex
{
    // Stands in for an open side, so that there is a corner to start from. Larger, and rounding errors at that corner
    // would exceed the feasibility tolerance by far.
    private const double ArtificialBound = 1e7;

    // The limits come from solvers that work to this accuracy.
    private const double FeasibilityTolerance = 1e-7;

    // Normals have length 1, so a smaller pivot or residual is a rounding error.
    private const double ZeroTolerance = 1e-9;

    // Added to each multiplier in the ratio test, so that ties go to the largest pivot.
    private const double TieBreak = 1e-13;

    // A guard against cycling, several times what a solve takes. Stopping early only loosens the bound.
    private const int PivotAllowance = 50;
    private const int PivotsPerDimension = 10;

    private readonly double[] lower;
    private readonly double[] upper;
    private readonly HalfSpace[] halfSpaces;
    private readonly double[] direction;
    private readonly double[] vertex;

    // Active constraint k is a half-space, or a side of the box where null. Along edge k, only that one changes.
    private readonly HalfSpace?[] active;
    private readonly double[] limits;
    private readonly double[][] edges;
    private readonly double[] multipliers;

    public DenseDualSimplex(double[] lower, double[] upper, HalfSpace[] halfSpaces, double[] direction)
    {
        this.lower = lower;
        this.upper = upper;
        this.halfSpaces = halfSpaces;
        this.direction = direction;
        vertex = new double[direction.Length];
        for (var i = 0; i < vertex.Length; i++)
            vertex[i] = direction[i] > 0 ? FiniteUpper(i) : FiniteLower(i);

        // A plain box may have thousands of sides, and needs no basis.
        var basisSize = halfSpaces.Length > 0 ? direction.Length : 0;
        active = new HalfSpace?[basisSize];
        limits = new double[basisSize];
        edges = new double[basisSize][];
        multipliers = new double[basisSize];
        for (var k = 0; k < basisSize; k++)
        {
            edges[k] = new double[basisSize];
            edges[k][k] = direction[k] > 0 ? 1 : -1;
            limits[k] = edges[k][k] * vertex[k];
            multipliers[k] = Math.Abs(direction[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ExtremePoint Maximise()
    {
        var rates = new double[edges.Length];
        for (var pivots = 0; pivots < PivotAllowance + PivotsPerDimension * edges.Length; pivots++)
        {
            var entering = MostViolated();
            if (entering.Excess <= FeasibilityTolerance)
                break;
            for (var k = 0; k < rates.Length; k++)
                rates[k] = RateAlong(edges[k], entering);
            if (RatioTest(rates) is not { } leaving)
                return new(DualBound(), [.. vertex], isSetEmpty: IsContradiction(entering, rates));
            Pivot(entering, leaving, rates);
        }
        return new(DualBound(), [.. vertex], isSetEmpty: false);
    }

    private double FiniteLower(int axis) => Math.Max(lower[axis], -ArtificialBound);

    private double FiniteUpper(int axis) => Math.Min(upper[axis], ArtificialBound);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Violation MostViolated()
    {
        var worst = new Violation(null, Axis: 0, Excess: 0);
        for (var i = 0; i < vertex.Length; i++)
        {
            var excess = Math.Max(vertex[i] - FiniteUpper(i), FiniteLower(i) - vertex[i]);
            if (excess > worst.Excess)
                worst = new(null, i, excess);
        }
        foreach (var halfSpace in halfSpaces)
        {
            var excess = Vectors.Dot(halfSpace.Normal.AsSpan(), vertex) - halfSpace.Limit;
            if (excess > worst.Excess)
                worst = new(halfSpace, Axis: 0, excess);
        }
        return worst;
    }

    /// <summary>How fast the violation grows along an edge.</summary>
    private double RateAlong(double[] edge, Violation violation)
    {
        if (violation.HalfSpace is { } halfSpace)
            return Vectors.Dot(halfSpace.Normal.AsSpan(), edge);
        var axis = violation.Axis;
        return vertex[axis] > FiniteUpper(axis) ? edge[axis] : -edge[axis];
    }

    private double LimitOf(Violation violation)
    {
        if (violation.HalfSpace is { } halfSpace)
            return halfSpace.Limit;
        var axis = violation.Axis;
        return vertex[axis] > FiniteUpper(axis) ? FiniteUpper(axis) : -FiniteLower(axis);
    }

    /// <summary>
    /// Works a violation that no edge mends out again from the limits alone, as in Farkas' lemma. On its way in from an
    /// artificial bound, the vertex gathers errors that can look like one.
    /// </summary>
    private bool IsContradiction(Violation violation, double[] rates) =>
        Vectors.Dot(rates, limits) - LimitOf(violation) > FeasibilityTolerance;

    /// <summary>
    /// The active constraint whose multiplier reaches zero first; null if no edge mends the violation.
    /// </summary>
    private int? RatioTest(double[] rates)
    {
        int? leaving = null;
        var least = double.PositiveInfinity;
        for (var k = 0; k < rates.Length; k++)
        {
            var ratio = (multipliers[k] + TieBreak) / rates[k];
            if (rates[k] > ZeroTolerance && ratio < least)
            {
                leaving = k;
                least = ratio;
            }
        }
        return leaving;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(Violation entering, int leaving, double[] rates)
    {
        var edge = Vectors.Times(1 / rates[leaving], edges[leaving]);
        var dualStep = multipliers[leaving] / rates[leaving];
        for (var k = 0; k < edges.Length; k++)
        {
            Vectors.AddTo(edges[k], -rates[k], edge);
            multipliers[k] = Math.Max(0, multipliers[k] - dualStep * rates[k]);
        }
        active[leaving] = entering.HalfSpace;
        limits[leaving] = LimitOf(entering);
        edges[leaving] = edge;
        multipliers[leaving] = dualStep;
        Vectors.AddTo(vertex, -entering.Excess, edge);
    }

    /// <summary>
    /// By weak duality any multipliers that are not negative give a true bound, so neither rounding errors nor an early
    /// stop can make it too small.
    /// </summary>
    private double DualBound()
    {
        double[] residual = [.. direction];
        var bound = 0.0;
        for (var k = 0; k < active.Length; k++)
        {
            if (active[k] is not { } halfSpace)
                continue;
            Vectors.AddTo(residual, -multipliers[k], halfSpace.Normal.AsSpan());
            bound += multipliers[k] * halfSpace.Limit;
        }
        return bound + BoxBound(residual);
    }

    private double BoxBound(double[] along)
    {
        var bound = 0.0;
        for (var i = 0; i < along.Length; i++)
        {
            var side = along[i] > 0 ? upper[i] : lower[i];
            if (double.IsFinite(side) || Math.Abs(along[i]) > ZeroTolerance)
                bound += along[i] * side;
        }
        return bound;
    }

    /// <summary>By how much the vertex lies beyond a half-space or, where that is null, the box on one axis.</summary>
    private readonly record struct Violation(HalfSpace? HalfSpace, int Axis, double Excess);
}
