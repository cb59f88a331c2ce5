namespace NearOpt.Geometry;

/// <summary>Coordinates in which every axis that is not open and can move spans about 1.</summary>
public sealed class Frame
{
    private readonly IReadOnlyList<Axis> axes;
    private readonly double[] origin,
        units;

    /// <param name="axes">Their bounds must hold the region.</param>
    /// <param name="points">At least one.</param>
    /// <param name="byBounds">
    /// The bounds are finite and tight, and give the units. Otherwise the points' sizes cap those.
    /// </param>
    public Frame(IReadOnlyList<Axis> axes, IReadOnlyList<ImmutableArray<double>> points, bool byBounds)
    {
        this.axes = axes;
        Moving = [.. Enumerable.Range(0, axes.Count).Where(i => !axes[i].IsOpen && CanMove(axes[i]))];
        origin = [.. Moving.Select(i => points[0][i])];
        units =
        [
            .. Moving.Select(i =>
                byBounds
                    ? axes[i].Upper - axes[i].Lower
                    : Math.Min(
                        axes[i].Upper - axes[i].Lower,
                        Math.Max(1 / axes[i].Scale, points.Max(point => Math.Abs(point[i])))
                    )
            ),
        ];
    }

    /// <summary>The position of each coordinate's axis.</summary>
    public int[] Moving { get; }

    /// <summary>
    /// How many half-spaces are worth their time, since finding the ends of n axes among m takes about n³·(n + m)
    /// steps.
    /// </summary>
    public int MostCuts => (int)Math.Clamp(1e8 / Math.Pow(Moving.Length, 3) - Moving.Length, 0, 5000);

    public double[] Place(ImmutableArray<double> point)
    {
        var placed = new double[Moving.Length];
        for (var k = 0; k < placed.Length; k++)
            placed[k] = (point[Moving[k]] - origin[k]) / units[k];
        return placed;
    }

    public double ValueOf(int coordinate, double placed) => origin[coordinate] + placed * units[coordinate];

    /// <summary>The weights of the search that goes furthest along a direction.</summary>
    public double[] WeightsFor(double[] direction)
    {
        var weights = new double[axes.Count];
        for (var k = 0; k < Moving.Length; k++)
            weights[Moving[k]] = -direction[k] / units[k];
        return weights;
    }

    public OuterSet Enclose(IEnumerable<SearchRecord> searches) =>
        new(
            [.. Moving.Select((i, k) => (axes[i].Lower - origin[k]) / units[k])],
            [.. Moving.Select((i, k) => (axes[i].Upper - origin[k]) / units[k])],
            [.. searches.Select(CutOf).OfType<Cut>().Take(MostCuts)]
        );

    private static bool CanMove(Axis axis) =>
        axis.Upper - axis.Lower is var width
        && (double.IsInfinity(width) || width > 1e-6 * Math.Max(1 / axis.Scale, Math.Abs(axis.Upper)));

    private Cut? CutOf(SearchRecord search)
    {
        var (normal, limit, k) = (new double[Moving.Length], -search.Bound, 0);
        for (var i = 0; i < axes.Count; i++)
        {
            var weight = search.Weights[i];
            if (k < Moving.Length && Moving[k] == i)
            {
                limit += weight * origin[k];
                normal[k] = -weight * units[k++];
            }
            else if (weight != 0)
            {
                // An axis outside the frame may be anywhere within its bounds, so a weight on an open one voids the
                // cut.
                limit += weight * (weight > 0 ? axes[i].Upper : axes[i].Lower);
            }
        }
        var length = Vectors.Length(normal);
        return length > 0 && double.IsFinite(limit) ? new(Vectors.Times(1 / length, normal), limit / length) : null;
    }
}
