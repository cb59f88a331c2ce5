namespace NearOpt.Geometry;

/// <summary>
/// Picks the next search. The widest gap between the outer and the inner set often lies at a thin spike of the outer
/// one, so the directions with the widest gaps are only candidates. The one wins whose likely solution closes most of
/// all the gaps.
/// </summary>
/// <param name="envelope">With at least one dimension.</param>
/// <param name="downwardOnly">No direction may raise an axis, as in a lean run.</param>
/// <param name="random">Draws the directions that are tried.</param>
internal sealed class DirectionChooser(Envelope envelope, bool downwardOnly, Random random)
{
    // The work for one choice, which keeps it to some milliseconds however many axes and solutions there are.
    private const double StepAllowance = 2e7;
    private const int FewestPairs = 4;
    private const int MostPairs = 300;
    private const int MostCandidates = 120;

    // The nearest point of the hull only guides a search, so roughly will do.
    private const int ProjectionSteps = 60;

    // Keeps a flat region's widths and distances, which are divided by, away from zero.
    private const double LeastLength = 1e-9;

    /// <summary>Up to that many directions. Each counts on those before it to close their gaps.</summary>
    public List<double[]> Choose(int count)
    {
        var pairs = (int)Math.Clamp(StepAllowance / envelope.StepsPerDirection, FewestPairs, MostPairs);
        var affordable = StepAllowance / ProjectionSteps / envelope.Inner.Points.Length / envelope.Frame.Dimension;
        Probe[] probes =
        [
            .. Enumerable.Range(0, pairs).SelectMany(_ => downwardOnly ? [ProbeDownward()] : ProbeBothWays()),
        ];
        var proposals = probes
            .OrderByDescending(probe => probe.Gap / probe.Width)
            .Take(Math.Max(count, (int)Math.Clamp(affordable, 1, MostCandidates)))
            .Select(Propose)
            .ToList();

        var chosen = new List<double[]>();
        while (chosen.Count < count && proposals.MaxBy(proposal => Gain(proposal.Guess, probes)) is { } best)
        {
            proposals.Remove(best);
            chosen.Add(best.Direction);
            foreach (ref var probe in probes.AsSpan())
                probe = probe with { Reach = Math.Max(probe.Reach, Vectors.Dot(probe.Direction, best.Guess)) };
        }
        return chosen;
    }

    private static double Gain(double[] point, Probe[] probes)
    {
        var gain = 0.0;
        foreach (var probe in probes)
            gain += Math.Max(0, Vectors.Dot(probe.Direction, point) - probe.Reach) / probe.Width;
        return gain;
    }

    private Proposal Propose(Probe candidate)
    {
        // The region's edge lies between the hull and the outer vertex, and half-way is as good a guess as any.
        var offset = envelope.Inner.OffsetTo(candidate.Vertex.AsSpan(), ProjectionSteps);
        double[] guess = [.. candidate.Vertex];
        Vectors.AddTo(guess, -0.5, offset);

        // Turned half-way to point straight out of the hull, a search is less likely to end beside a known solution.
        var outward = downwardOnly ? Array.ConvertAll(offset, value => Math.Min(value, 0)) : offset;
        double[] direction = [.. candidate.Direction];
        Vectors.AddTo(direction, 1 / Math.Max(Vectors.Length(outward), LeastLength), outward);
        return new(direction, guess);
    }

    private Probe ProbeDownward()
    {
        var down = Array.ConvertAll(Vectors.RandomDirection(random, envelope.Frame.Dimension), value =>
            -Math.Abs(value)
        );
        var (least, most) = envelope.Inner.Reach(down);
        var ahead = envelope.Outer.Furthest(down);
        return new(down, ahead.Vertex, most, ahead.Bound - most, Math.Max(LeastLength, ahead.Bound - least));
    }

    private Probe[] ProbeBothWays()
    {
        var forth = Vectors.RandomDirection(random, envelope.Frame.Dimension);
        var back = Vectors.Times(-1, forth);
        var (least, most) = envelope.Inner.Reach(forth);
        var ahead = envelope.Outer.Furthest(forth);
        var behind = envelope.Outer.Furthest(back);
        var width = Math.Max(LeastLength, (ahead.Bound + behind.Bound + most - least) / 2);
        return
        [
            new(forth, ahead.Vertex, most, ahead.Bound - most, width),
            new(back, behind.Vertex, -least, behind.Bound + least, width),
        ];
    }

    /// <summary>A search, and where it is likely to end.</summary>
    private sealed record Proposal(double[] Direction, double[] Guess);

    /// <param name="Direction">Of length 1.</param>
    /// <param name="Vertex">The furthest point of the outer set.</param>
    /// <param name="Reach">How far the solutions go.</param>
    /// <param name="Gap">How much further the outer set goes.</param>
    /// <param name="Width">A guess at the region's width: the mean of the inner and the outer.</param>
    private sealed record Probe(
        double[] Direction,
        ImmutableArray<double> Vertex,
        double Reach,
        double Gap,
        double Width
    );
}
