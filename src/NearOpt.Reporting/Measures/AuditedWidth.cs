using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>The share of the region's width that the solutions miss, as measured along an audit's directions.</summary>
/// <param name="Shares">One per direction.</param>
/// <param name="Unfinished">
/// Along so many, the solver's proof lies beyond its plans, so the share may be too high.
/// </param>
internal sealed record AuditedWidth(ImmutableArray<double> Shares, int Unfinished)
{
    /// <summary>Fewer say too little of their own scatter to carry a bound.</summary>
    public const int FewestForBound = 10;

    // A one-sided 97.5%, as for the searches' bound, so that the smaller of the two holds 19 times in 20.
    private const double NormalQuantile = 2;

    // A proof within this share of the width that was reached changes no figure that a report shows.
    private const double SettledShare = 1e-3;

    public double Mean => Shares.Average();

    /// <summary>Null with one direction.</summary>
    public double? StandardError => Shares.Length > 1 ? StandardErrorOf(Shares) : null;

    /// <summary>Null if the run has no audit.</summary>
    public static AuditedWidth? Of(RunData run) => Of(run.Audit, [.. run.Inside.Select(row => row.Point)]);

    /// <summary>Null without a direction.</summary>
    public static AuditedWidth? Of(IReadOnlyList<AuditedDirection> directions, ImmutableArray<double>[] points)
    {
        if (directions.Count == 0)
            return null;
        var hull = new InnerSet(points);
        var unfinished = directions.Count(along =>
            along.WidthReached < (1 - SettledShare) * (along.Most - along.Least)
        );
        return new([.. directions.Select(along => MissedAlong(along, hull))], unfinished);
    }

    /// <summary>
    /// An upper confidence bound on the mean over all directions; null with too few. Most directions miss little and a
    /// few miss much, and a sample without those few would understate both the mean and its error. So one more bad
    /// direction is assumed, and the mean is given a gamma distribution, whose upper tail is longer than the normal's.
    /// </summary>
    /// <param name="possible">What the searches leave possible, which says how bad a direction can be.</param>
    public double? AtMost(OuterShares possible)
    {
        if (Shares.Length < FewestForBound)
            return null;

        // The outer set overstates a direction by about as much as it overstates the mean.
        var slack = Math.Max(0, possible.Mean - Mean);
        var shares = Shares.Add(Math.Max(Shares.Max(), possible.Worst - slack));
        var mean = shares.Average();
        if (mean == 0)
            return 0;

        // Wilson and Hilferty: the cube root of a gamma variable is close to normal.
        var spread = StandardErrorOf(shares) / (3 * mean);
        return Math.Min(1, mean * Math.Pow(1 - spread * spread + NormalQuantile * spread, 3));
    }

    private static double MissedAlong(AuditedDirection direction, InnerSet hull)
    {
        var (least, most) = hull.Reach(direction.Weights.AsSpan());
        var found = most - least;
        var width = direction.Most - direction.Least;
        return width > found ? 1 - found / width : 0;
    }

    private static double StandardErrorOf(ImmutableArray<double> shares)
    {
        var mean = shares.Average();
        var variance = shares.Sum(share => (share - mean) * (share - mean)) / (shares.Length - 1);
        return Math.Sqrt(variance / shares.Length);
    }
}
