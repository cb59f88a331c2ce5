using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>The bound on the missed width after so many searches; null while the outer set is unbounded.</summary>
internal sealed record CoverageStep(int Searches, double? Missed);

/// <summary>How much of the region's width may be missing, on the axes that are not open.</summary>
/// <param name="Steps">Some moments of the run. The last is its end.</param>
/// <param name="Directions">How many directions the last figure rests on.</param>
/// <param name="IsThinned">Some half-spaces were left out to save time.</param>
internal sealed record Coverage(ImmutableArray<CoverageStep> Steps, int Directions, bool IsThinned)
{
    private const int MostSteps = 16;

    public double? Missed => Steps[^1].Missed;

    public static Coverage Of(RunData run)
    {
        var total = run.Journal.Count(line => line.Search is not null);
        if (After(run, total) is not { } last)
            return new([new(total, null)], 0, false);

        // The early searches change the most, so the moments are closer together there.
        var work = last.StepsPerMeasure + 20.0 * total * run.Axes.Length;
        var count = (int)Math.Clamp(4e8 / work, 1, MostSteps);
        var moments = Enumerable
            .Range(1, count - 1)
            .Select(k => (int)Math.Ceiling(total * Math.Pow((double)k / count, 1.5)))
            .Where(searches => searches < total)
            .Distinct();
        return new(
            [.. moments.Select(searches => Step(searches, After(run, searches))), Step(total, last)],
            last.Directions,
            last.IsThinned
        );
    }

    /// <summary>
    /// The bound of each of several runs on one region, against the outer set of all their searches together. Unlike a
    /// run's own bound, it does not favour the method that made the most searches.
    /// </summary>
    public static IEnumerable<double?> Pooled(IReadOnlyList<RunData> runs) =>
        runs.Select(run => MissedIn(Enclose(run, runs.SelectMany(other => other.Journal), run.Rows.Count)));

    private static CoverageStep Step(int searches, Envelope? envelope) => new(searches, MissedIn(envelope));

    // Rounded up, as befits an upper bound, once the noise that separates a fully known region from zero is taken off.
    private static double? MissedIn(Envelope? envelope) =>
        envelope is null ? null : Math.Ceiling(1e6 * envelope.MissedWidth() - 0.1) / 1e6 + 0.0;

    private static Envelope? After(RunData run, int searches)
    {
        List<JournalLine> lines = [.. run.Journal.TakeWhile(line => line.Search is null || searches-- > 0)];
        return Enclose(run, lines, 1 + lines.Count(line => line.Search?.Outcome == Outcome.Found));
    }

    private static Envelope? Enclose(RunData run, IEnumerable<JournalLine> lines, int rows)
    {
        var (axes, searches) = (run.Axes.ToArray(), new List<SearchRecord>());
        foreach (var line in lines)
        {
            if (line.End is { Axis: var i } end)
                axes[i] = end.IsMax
                    ? axes[i] with
                    {
                        Upper = Math.Min(axes[i].Upper, end.Bound),
                    }
                    : axes[i] with
                    {
                        Lower = Math.Max(axes[i].Lower, end.Bound),
                    };
            if (line.Search is { Bound: { } bound } search)
                searches.Add(new(search.Weights, bound, search.Point));
        }

        // A step's point lies in the region too, but its solution is not kept, so the user does not have it.
        return Envelope.Of(
            axes,
            searches,
            [.. run.Rows.Take(rows).Skip(run.OptimumIsInside ? 0 : 1).Select(row => row.Point)]
        );
    }
}
