namespace NearOpt.Methods.Oracle;

/// <summary>
/// What lies between the hull of the plans and the outer set, with each axis as a share of its range.
/// </summary>
internal sealed class Gap
{
    private readonly IRegion region;
    private readonly MethodContext context;
    private readonly (int Axis, double Least, double Width)[] ranges;
    private readonly int firstPlan;

    public Gap(IRegion region, MethodContext context)
    {
        (this.region, this.context) = (region, context);
        int[] closed = [.. Enumerable.Range(0, region.Axes.Length).Where(i => !region.Axes[i].IsOpen)];
        var ends = closed.Zip(region.Ranges.Minima(closed), region.Ranges.Maxima(closed));
        ranges =
        [
            .. ends.Select(end => (end.First, end.Second, end.Third - end.Second))
                .Where(range => !region.Axes[range.First].IsZero(range.Item3)),
        ];
        firstPlan = region.Verify(region.Optimum.Values.AsSpan()).Solution is null ? 1 : 0;
        Outer = new(ranges.Length);
    }

    public OuterPolytope Outer { get; }

    public int Plans => region.Found.Count;

    public IEnumerable<LinearExpression> SharesIn(RegionQuery query) =>
        ranges.Select(range => (query.Point[range.Axis] - range.Least) / range.Width);

    public double[] WeightsFor(double[] direction)
    {
        var weights = new double[region.Axes.Length];
        foreach (var (range, weight) in ranges.Zip(direction))
            weights[range.Axis] = weight / range.Width;
        return weights;
    }

    /// <summary>A normal, then its bound; null if the search has proven none.</summary>
    public double[]? HalfSpaceOf(SearchResult search) =>
        double.IsFinite(search.Bound)
            ?
            [
                .. ranges.Select(range => search.Weights[range.Axis] * range.Width),
                search.Bound - ranges.Sum(range => search.Weights[range.Axis] * range.Least),
            ]
            : null;

    /// <summary>The distance from a hull is convex, so it is greatest at a corner. Null if no axis can move.</summary>
    public Corner? Farthest()
    {
        while (ranges.Length > 0 && Outer.Corners.MaxBy(corner => corner.Distance) is { } corner)
        {
            if (corner.Plans == Plans)
                return corner;
            Measure(corner);
        }

        return null;
    }

    // By duality: the most by which the corner beats every plan, under weights whose sizes add up to 1.
    private void Measure(Corner corner)
    {
        var model = new ModelBuilder();
        var lead = model.AddVariable("lead", double.NegativeInfinity, 1);
        var signs = ranges
            .Select(range => (Up: model.AddVariable($"up {range.Axis}"), Down: model.AddVariable($"down {range.Axis}")))
            .ToList();
        model.Add(LinearExpression.Sum(signs.Select(sign => sign.Up + sign.Down)) <= 1);
        foreach (var plan in region.Found.Skip(firstPlan))
        {
            var behind = ranges.Select((range, i) => (plan[range.Axis] - range.Least) / range.Width - corner.Point[i]);
            model.Add(lead <= LinearExpression.Sum(signs.Zip(behind, (sign, by) => by * (sign.Up - sign.Down))));
        }

        var values = context.Solve(model.Maximize(lead).Build())
            ?? throw new InvalidOperationException("the solver could not measure a distance");
        corner.Direction = [.. signs.Select(sign => values[sign.Up.Index] - values[sign.Down.Index])];
        (corner.Distance, corner.Plans) = (values[lead.Index], Plans);
    }
}
