namespace NearOpt.Geometry;

/// <summary>
/// Coordinates for a region: one for each axis that is not open and can move, scaled to span about
/// 1, with the origin at the first point.
/// </summary>
public sealed class Frame
{
    // A range below this share of the axis's size, or of one of the user's units, is within the verifier's tolerance.
    private const double LeastRange = 1e-6;

    // Finding the ends of n axes among m half-spaces takes about n³·(n + m) steps. This many take a tenth of a second.
    private const double StepAllowance = 1e8;
    private const int HalfSpaceCap = 5000;

    private readonly Axis[] box;
    private readonly double[] origin;
    private readonly double[] units;

    private Frame(IEnumerable<Axis> axes, ImmutableArray<double> first, Func<int, double> unitOf)
    {
        box = [.. axes];
        Axes = [.. Enumerable.Range(0, box.Length).Where(i => !box[i].IsOpen && CanMove(box[i]))];
        origin = [.. Axes.Select(i => first[i])];
        units = [.. Axes.Select(unitOf)];
    }

    /// <summary>The position of each coordinate's axis among the region's axes.</summary>
    public ImmutableArray<int> Axes { get; }

    /// <summary>The number of coordinates.</summary>
    public int Dimension => Axes.Length;

    /// <summary>How many half-spaces are worth their time.</summary>
    internal int MostHalfSpaces => (int)Math.Clamp(StepAllowance / Math.Pow(Dimension, 3) - Dimension, 0, HalfSpaceCap);

    /// <summary>The frame in which one or more points span 1 on each axis along which they differ.</summary>
    public static Frame Around(IReadOnlyList<Axis> axes, IReadOnlyList<ImmutableArray<double>> points)
    {
        var box = axes.Select(
            (axis, i) => axis with { Lower = points.Min(point => point[i]), Upper = points.Max(point => point[i]) }
        );
        return ByBounds([.. box], points[0]);
    }

    /// <summary>The coordinates of a point that has a value for each of the region's axes.</summary>
    public ImmutableArray<double> Place(ImmutableArray<double> point) =>
        [.. Axes.Select((axis, k) => (point[axis] - origin[k]) / units[k])];

    /// <summary>The weights, on the region's axes, of the search that goes furthest along a direction.</summary>
    public ImmutableArray<double> WeightsFor(ReadOnlySpan<double> direction)
    {
        var weights = new double[box.Length];
        for (var k = 0; k < Dimension; k++)
            weights[Axes[k]] = -direction[k] / units[k];
        return [.. weights];
    }

    /// <summary>For axes whose bounds are finite and tight.</summary>
    internal static Frame ByBounds(Axis[] axes, ImmutableArray<double> first) =>
        new(axes, first, i => axes[i].Upper - axes[i].Lower);

    /// <summary>For axes whose bounds may be loose or missing, so that the points' sizes cap the units.</summary>
    internal static Frame ByPoints(Axis[] axes, IReadOnlyList<ImmutableArray<double>> points)
    {
        return new(axes, points[0], i => Math.Min(axes[i].Upper - axes[i].Lower, SizeOf(i)));

        double SizeOf(int axis) => Math.Max(1 / axes[axis].Scale, points.Max(point => Math.Abs(point[axis])));
    }

    /// <summary>The value of a coordinate's axis.</summary>
    internal double ValueOf(int coordinate, double placed) => origin[coordinate] + placed * units[coordinate];

    internal OuterSet Enclose(IEnumerable<SearchRecord> searches) =>
        new(
            Place([.. box.Select(axis => axis.Lower)]),
            Place([.. box.Select(axis => axis.Upper)]),
            searches.Select(HalfSpaceOf).OfType<HalfSpace>().Take(MostHalfSpaces)
        );

    private static bool CanMove(Axis axis)
    {
        var range = axis.Upper - axis.Lower;
        return double.IsInfinity(range) || range > LeastRange * Math.Max(1 / axis.Scale, Math.Abs(axis.Upper));
    }

    private HalfSpace? HalfSpaceOf(SearchRecord search)
    {
        var normal = new double[Dimension];
        var limit = -search.Bound;
        var k = 0;
        for (var i = 0; i < box.Length; i++)
        {
            var weight = search.Weights[i];
            if (k < Dimension && Axes[k] == i)
            {
                limit += weight * origin[k];
                normal[k] = -weight * units[k];
                k++;
            }
            else if (weight != 0)
            {
                // An axis outside the frame may be anywhere within its bounds, so an open one voids the half-space.
                limit += weight * (weight > 0 ? box[i].Upper : box[i].Lower);
            }
        }
        var length = Vectors.Length(normal);
        return length > 0 && double.IsFinite(limit)
            ? new([.. Vectors.Times(1 / length, normal)], limit / length)
            : null;
    }
}
