using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>The bound on the missed width after so many searches; null while the outer set is unbounded.</summary>
internal sealed record CoverageStep(int Searches, double? Missed);

/// <summary>How much of the region's width may be missing, on the axes that are not open.</summary>
/// <param name="Steps">Some moments of the run. The last is its end.</param>
/// <param name="Envelope">What is known at the end; null if that bounds nothing.</param>
internal sealed record Coverage(ImmutableArray<CoverageStep> Steps, Envelope? Envelope)
{
    private const int MostMoments = 16;

    // Multiplications for all moments together: about half a second. Reading one weight of a search costs about 20.
    private const double WorkAllowance = 4e8;
    private const double WorkPerWeight = 20;

    // The early searches change the most, so the moments are closer together there.
    private const double MomentSpacing = 1.5;

    // A bound is given in millionths. A region that is fully known is off zero by less than a tenth of one.
    private const double Millionths = 1e6;
    private const double NoiseInMillionths = 0.1;

    public double? Missed => Steps[^1].Missed;

    public static Coverage Of(RunData run)
    {
        var total = run.Searches.Count();
        if (After(run, total) is not { } last)
            return new([new(total, null)], null);

        var workPerMoment = last.StepsPerMeasure + WorkPerWeight * total * run.Axes.Length;
        var count = (int)Math.Clamp(WorkAllowance / workPerMoment, 1, MostMoments);
        var earlier = Enumerable
            .Range(1, count - 1)
            .Select(k => (int)Math.Ceiling(total * Math.Pow((double)k / count, MomentSpacing)))
            .Where(searches => searches < total)
            .Distinct()
            .Select(searches => new CoverageStep(searches, MissedIn(After(run, searches))));
        return new([.. earlier, new(total, MissedIn(last))], last);
    }

    /// <summary>
    /// The bound of each of several runs on one region, against the outer set of all their searches together. Unlike a
    /// run's own bound, it does not favour the method that made the most searches.
    /// </summary>
    public static IEnumerable<double?> Pooled(IReadOnlyList<RunData> runs) =>
        runs.Select(run => MissedIn(Enclose(run, runs.SelectMany(other => other.Journal), run.Rows.Count)));

    /// <summary>As befits an upper bound.</summary>
    public static double RoundUp(double share) =>
        Math.Max(0, Math.Ceiling(Millionths * share - NoiseInMillionths)) / Millionths;

    private static double? MissedIn(Envelope? envelope) => envelope is null ? null : RoundUp(envelope.MissedWidth());

    private static Envelope? After(RunData run, int searches)
    {
        var lines = new List<JournalLine>();
        var seen = 0;
        foreach (var line in run.Journal)
        {
            if (line.Search is not null && ++seen > searches)
                break;
            lines.Add(line);
        }
        return Enclose(run, lines, rows: 1 + lines.Count(line => line.Search?.Outcome == Outcome.Found));
    }

    // A step's point lies in the region too, but its solution is not kept, so the user does not have it.
    private static Envelope? Enclose(RunData run, IEnumerable<JournalLine> lines, int rows) =>
        Enclose(run, lines, [.. run.Rows.Take(rows).Skip(run.OptimumIsInside ? 0 : 1).Select(row => row.Point)]);

    /// <summary>What the lines prove of the region, around some points in it; null if that bounds nothing.</summary>
    public static Envelope? Enclose(RunData run, IEnumerable<JournalLine> lines, List<ImmutableArray<double>> points)
    {
        var axes = run.Axes.ToArray();
        var searches = new List<SearchRecord>();
        foreach (var line in lines)
        {
            if (line.End is { } end)
                axes[end.Axis] = Narrow(axes[end.Axis], end);
            if (line.Search is { Bound: { } bound } search)
                searches.Add(new(search.Weights, bound, search.Point));
        }
        return Envelope.Of(axes, searches, points);
    }

    private static Axis Narrow(Axis axis, RangeEnd end)
    {
        if (end.IsMax)
            return axis with { Upper = Math.Min(axis.Upper, end.Bound) };
        return axis with { Lower = Math.Max(axis.Lower, end.Bound) };
    }
}
