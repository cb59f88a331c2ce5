namespace NearOpt.Methods.Oracle;

/// <summary>
/// The unit cube, cut by half-spaces and held by its corners (the double description method; Motzkin and others, 1953).
/// Where faces coincide it keeps some points more, which lie inside it and so do no harm.
/// </summary>
internal sealed class OuterPolytope
{
    // As a share of a range: a corner this near to a plane lies on it.
    private const double OnPlane = 1e-9;

    private readonly int size;
    private int planes;

    public OuterPolytope(int size)
    {
        (this.size, planes) = (size, 2 * size);
        Corners = [.. Enumerable.Range(0, 1 << size).Select(CornerOfCube)];

        Corner CornerOfCube(int bits)
        {
            int[] sides = [.. Enumerable.Range(0, size).Select(i => (bits >> i) & 1)];
            return new([.. sides.Select(side => (double)side)], [.. sides.Select((side, i) => 2 * i + side)]);
        }
    }

    public List<Corner> Corners { get; private set; } = [];

    /// <summary>Keeps what has <c>normal · point ≥ bound</c>.</summary>
    public void Cut(double[] normal, double bound)
    {
        var (plane, noise) = (planes++, OnPlane * normal.Sum(Math.Abs));
        var bySide = Corners.ToLookup(corner => Math.Abs(RoomOf(corner)) <= noise ? 0 : Math.Sign(RoomOf(corner)));
        foreach (var corner in bySide[0])
            corner.Planes.Add(plane);

        // Two corners can share an edge only if they share all their planes but one.
        var crossings =
            from outside in bySide[-1]
            from inside in bySide[1]
            where outside.Planes.Count(inside.Planes.Contains) >= size - 1
            let share = RoomOf(inside) / (RoomOf(inside) - RoomOf(outside))
            select new Corner(
                [.. inside.Point.Zip(outside.Point, (kept, cut) => double.Lerp(kept, cut, share))],
                [.. inside.Planes.Intersect(outside.Planes), plane]
            );
        Corners = [.. bySide[1], .. bySide[0], .. crossings];

        double RoomOf(Corner corner) => normal.Zip(corner.Point, (weight, share) => weight * share).Sum() - bound;
    }
}

/// <summary>A point of the polytope, with the planes that it lies on.</summary>
internal sealed record Corner(double[] Point, HashSet<int> Planes)
{
    /// <summary>
    /// From the hull of the plans, as of when there were <see cref="Plans"/> of them. It can only fall.
    /// </summary>
    public double Distance { get; set; } = double.PositiveInfinity;

    public int Plans { get; set; }

    /// <summary>Weights by which it beats every plan by that distance.</summary>
    public double[] Direction { get; set; } = [];
}
