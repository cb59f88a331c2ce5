namespace NearOpt.Geometry;

/// <summary>
/// What is known of a region, with each axis scaled by its range: the hull of the solutions lies inside the region's
/// hull, and the searches' half-spaces lie around it. Open axes are left out. A run's <c>missedWidthAtMost</c> is
/// measured with this class, so a method that uses it sees the figure that will be reported.
/// </summary>
public sealed class Envelope
{
    // About a twentieth of a second for one measure. Steps are counted, not timed, so that runs reproduce.
    private const double StepAllowance = 5e7;
    private const int FewestDirections = 16;
    private const int MostDirections = 200;

    // Drawing one coordinate of a random direction costs about as much as this many multiplications.
    private const int StepsPerDraw = 30;

    // Where the outer set is the region itself, a plain mean would fall below the truth half of the time.
    private const double StandardErrorsAdded = 2;

    private Envelope(Frame frame, List<SearchRecord> oblique, IReadOnlyList<ImmutableArray<double>> points)
    {
        Frame = frame;
        Inner = new(points.Select(frame.Place));
        Outer = frame.Enclose(oblique);
        var halfSpaces = Math.Min(oblique.Count, frame.MostHalfSpaces);
        IsThinned = halfSpaces < oblique.Count;

        double dimension = frame.Dimension;
        var innerSteps = dimension * (StepsPerDraw + points.Count);
        var outerSteps = halfSpaces > 0 ? 4 * dimension * dimension * (dimension + halfSpaces) : 0;
        StepsPerDirection = 1 + innerSteps + outerSteps;
    }

    /// <summary>The coordinates of both sets.</summary>
    public Frame Frame { get; }

    /// <summary>The hull of the solutions.</summary>
    public InnerSet Inner { get; }

    /// <summary>What the bounds and the searches leave possible.</summary>
    public OuterSet Outer { get; }

    /// <summary>Some half-spaces were left out to save time, which loosens the outer set.</summary>
    public bool IsThinned { get; }

    /// <summary>
    /// About how many multiplications both widths along one direction take. It lets a caller limit its work without a
    /// clock.
    /// </summary>
    public double StepsPerDirection { get; }

    /// <summary>About how many multiplications <see cref="Of"/> and <see cref="MissedWidth"/> take together.</summary>
    public double StepsPerMeasure =>
        StepsPerDirection * (Directions + (Frame.MostHalfSpaces > 0 ? Frame.Dimension : 0));

    /// <summary>
    /// How many directions <see cref="MissedWidth"/> samples. With many axes they differ little, so few will do.
    /// </summary>
    public int Directions => (int)Math.Clamp(StepAllowance / StepsPerDirection, FewestDirections, MostDirections);

    /// <summary>Null while nothing bounds some axis that is not open, or without a point.</summary>
    /// <param name="axes">Their bounds must hold the region.</param>
    /// <param name="searches">Those without weights or a bound are ignored.</param>
    /// <param name="points">They must lie in the region.</param>
    public static Envelope? Of(
        IReadOnlyList<Axis> axes,
        IEnumerable<SearchRecord> searches,
        IReadOnlyList<ImmutableArray<double>> points
    )
    {
        if (points.Count == 0)
            return null;
        Axis[] box = [.. axes];
        var oblique = BoundingBox.ApplyEnds(box, searches);
        var isBounded = BoundingBox.Tighten(box, Frame.ByPoints(box, points), oblique);
        return isBounded ? new(Frame.ByBounds(box, points[0]), oblique, points) : null;
    }

    /// <summary>
    /// The share of the region's width that may be missing: the mean of 1 − inner width / outer width, on directions
    /// that are the same in every run, plus two standard errors.
    /// </summary>
    public double MissedWidth()
    {
        if (Frame.Dimension == 0)
            return 0;
        var random = new Random(1);
        var shares = new double[Directions];
        foreach (ref var share in shares.AsSpan())
            share = MissedAlong(Vectors.RandomDirection(random, Frame.Dimension));

        var mean = shares.Average();
        var variance = shares.Average(share => (share - mean) * (share - mean));
        var standardError = Math.Sqrt(variance / (shares.Length - 1));
        return Math.Min(1, mean + StandardErrorsAdded * standardError);
    }

    private double MissedAlong(double[] direction)
    {
        var (least, most) = Inner.Reach(direction);
        var innerWidth = most - least;
        var outerWidth = Outer.Furthest(direction).Bound + Outer.Furthest(Vectors.Times(-1, direction)).Bound;
        return outerWidth > innerWidth ? 1 - innerWidth / outerWidth : 0;
    }
}
