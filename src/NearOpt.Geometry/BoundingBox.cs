namespace NearOpt.Geometry;

/// <summary>Narrows the axes' bounds to what searches have proven.</summary>
internal static class BoundingBox
{
    /// <summary>Moves a bound for each search that weighed one axis.</summary>
    /// <returns>The searches that weighed several, which the box cannot express.</returns>
    public static List<SearchRecord> ApplyEnds(Axis[] box, IEnumerable<SearchRecord> searches)
    {
        var oblique = new List<SearchRecord>();
        foreach (var search in searches.Where(search => double.IsFinite(search.Bound)))
        {
            var weights = search.Weights.AsSpan();
            var axis = weights.IndexOfAnyExcept(0);
            if (axis < 0)
                continue;
            if (axis != weights.LastIndexOfAnyExcept(0))
                oblique.Add(search);
            else if (weights[axis] > 0)
                box[axis] = Narrow(box[axis], search.Bound / weights[axis], double.PositiveInfinity);
            else
                box[axis] = Narrow(box[axis], double.NegativeInfinity, search.Bound / weights[axis]);
        }
        return oblique;
    }

    /// <summary>
    /// Shrinks the box to the outer set's extent, which is the range itself once both ends of an axis are known.
    /// </summary>
    /// <returns>Whether every axis of the frame is now bounded.</returns>
    public static bool Tighten(Axis[] box, Frame frame, List<SearchRecord> oblique)
    {
        if (frame.MostHalfSpaces == 0 || oblique.Count == 0)
            return frame.Axes.All(axis => IsBounded(box[axis]));

        var outer = frame.Enclose(oblique);
        foreach (var (k, axis) in frame.Axes.Index())
        {
            var up = new double[frame.Dimension];
            up[k] = 1;
            var least = frame.ValueOf(k, -outer.Furthest(Vectors.Times(-1, up)).Bound);
            var most = frame.ValueOf(k, outer.Furthest(up).Bound);
            box[axis] = Narrow(box[axis], least, most);
            if (!IsBounded(box[axis]))
                return false;
        }
        return true;
    }

    private static Axis Narrow(Axis axis, double least, double most) =>
        axis with
        {
            Lower = Math.Max(axis.Lower, least),
            Upper = Math.Min(axis.Upper, most),
        };

    private static bool IsBounded(Axis axis) => double.IsFinite(axis.Upper - axis.Lower);
}
