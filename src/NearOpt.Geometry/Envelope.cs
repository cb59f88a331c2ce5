using System.Runtime.CompilerServices;

namespace NearOpt.Geometry;

/// <summary>
/// What is known of a region, with each axis scaled by its range: the hull of the solutions lies inside its hull, and
/// the searches' half-spaces around it. Open axes are left out. The measures and the adaptive plugin both compile this
/// folder, so that the figure at which the method stops is the one that is reported.
/// </summary>
public sealed class Envelope
{
    private const int FewestDirections = 16,
        MostDirections = 200;

    private Envelope(Frame frame, List<SearchRecord> searches, IReadOnlyList<ImmutableArray<double>> points)
    {
        (Frame, Outer, Points) = (frame, frame.Enclose(searches), [.. points.Select(frame.Place)]);
        var (size, cuts) = ((double)frame.Moving.Length, Math.Min(searches.Count, frame.MostCuts));
        IsThinned = cuts < searches.Count;
        StepsPerDirection = 1 + size * (30 + points.Count) + (cuts > 0 ? 4 * size * size * (size + cuts) : 0);
    }

    public Frame Frame { get; }

    public OuterSet Outer { get; }

    public double[][] Points { get; }

    /// <summary>Some half-spaces were left out to save time, which loosens the outer set.</summary>
    public bool IsThinned { get; }

    /// <summary>About how much arithmetic the two widths along one direction take.</summary>
    public double StepsPerDirection { get; }

    /// <summary>
    /// How many directions <see cref="MissedWidth"/> samples. With many axes they differ little, so few will do.
    /// </summary>
    public int Directions => (int)Math.Clamp(5e7 / StepsPerDirection, FewestDirections, MostDirections);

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
        var (box, oblique) = (axes.ToArray(), new List<SearchRecord>());
        foreach (var search in searches.Where(search => double.IsFinite(search.Bound)))
        {
            if (SoleAxis(search) is not { } i)
                oblique.AddRange(search.Weights.AsSpan().ContainsAnyExcept(0) ? [search] : []);
            else if (search.Bound / search.Weights[i] is var end)
                box[i] =
                    search.Weights[i] > 0
                        ? box[i] with
                        {
                            Lower = Math.Max(box[i].Lower, end),
                        }
                        : box[i] with
                        {
                            Upper = Math.Min(box[i].Upper, end),
                        };
        }
        var rough = new Frame(box, points, byBounds: false);
        return Tighten(box, rough, oblique) ? new(new(box, points, byBounds: true), oblique, points) : null;
    }

    /// <summary>The position of the only axis that a search weighed; null if it weighed none or several.</summary>
    public static int? SoleAxis(SearchRecord search) =>
        search.Weights.AsSpan().IndexOfAnyExcept(0) is >= 0 and var first
        && first == search.Weights.AsSpan().LastIndexOfAnyExcept(0)
            ? first
            : null;

    /// <summary>The least and the most that the solutions reach along a direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Least, double Most) Reach(double[] direction)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var point in Points)
        {
            var value = Vectors.Dot(direction, point);
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }
        return (least, most);
    }

    /// <summary>
    /// The mean of 1 − inner width / outer width, on directions that are the same in every run. Where the outer set is
    /// the region itself, a plain sample would fall below the truth half of the time, so two standard errors are added.
    /// </summary>
    public double MissedWidth()
    {
        if (Frame.Moving.Length == 0)
            return 0;
        var random = new Random(1);
        double[] shares =
        [
            .. Enumerable
                .Range(0, Directions)
                .Select(_ => MissedAlong(Vectors.RandomDirection(random, Frame.Moving.Length))),
        ];
        var mean = shares.Average();
        return Math.Min(
            1,
            mean + 2 * Math.Sqrt(shares.Average(share => (share - mean) * (share - mean)) / (shares.Length - 1))
        );
    }

    private double MissedAlong(double[] direction)
    {
        var (least, most) = Reach(direction);
        var outer = Outer.Furthest(direction).Bound + Outer.Furthest(Vectors.Times(-1, direction)).Bound;
        return outer > most - least ? 1 - (most - least) / outer : 0;
    }

    // Shrinks the box to the outer set's extent, which is the range itself once both ends of an axis are known.
    private static bool Tighten(Axis[] box, Frame frame, List<SearchRecord> searches)
    {
        if (frame.MostCuts > 0 && searches.Count > 0)
        {
            var outer = frame.Enclose(searches);
            foreach (var (k, i) in frame.Moving.Index())
            {
                var along = new double[frame.Moving.Length];
                along[k] = 1;
                var (least, most) = (
                    frame.ValueOf(k, -outer.Furthest(Vectors.Times(-1, along)).Bound),
                    frame.ValueOf(k, outer.Furthest(along).Bound)
                );
                box[i] = box[i] with { Lower = Math.Max(box[i].Lower, least), Upper = Math.Min(box[i].Upper, most) };
                if (!double.IsFinite(box[i].Upper - box[i].Lower))
                    return false;
            }
        }
        return frame.Moving.All(i => double.IsFinite(box[i].Upper - box[i].Lower));
    }
}
