using NearOpt.Geometry;

namespace NearOpt.Methods.Adaptive;

/// <summary>
/// Picks the next search. The widest gap between the outer and the inner set often lies at a thin spike of the outer
/// one, so the directions with the widest gaps are only candidates. The one wins whose likely solution closes most of
/// all the gaps.
/// </summary>
internal sealed class DirectionChooser(Envelope envelope, Random random)
{
    // The work for one choice, which keeps it to some milliseconds however many axes and solutions there are.
    private const double Steps = 2e7;
    private const int MostPairs = 300,
        MostCandidates = 120;

    public double[] Choose()
    {
        var pairs = (int)Math.Clamp(Steps / envelope.StepsPerDirection, 4, MostPairs);
        var candidates = (int)
            Math.Clamp(
                Steps / HullDistance.MostSteps / envelope.Points.Length / envelope.Frame.Moving.Length,
                1,
                MostCandidates
            );
        Probe[] probes = [.. Enumerable.Range(0, pairs).SelectMany(_ => ProbeBothWays())];
        return probes
            .OrderByDescending(probe => probe.Gap / probe.Width)
            .Take(candidates)
            .Select(probe => Appraise(probe, probes))
            .MaxBy(candidate => candidate.Gain)
            .Direction;
    }

    private (double[] Direction, double Gain) Appraise(Probe candidate, Probe[] probes)
    {
        // The region's edge lies somewhere between the hull and the outer vertex, and half-way is as good a guess as
        // any.
        var offset = HullDistance.Offset(envelope.Points, candidate.Vertex);
        var guess = (double[])candidate.Vertex.Clone();
        Vectors.AddTo(guess, -0.5, offset);
        var gain = 0.0;
        foreach (var probe in probes)
            gain += Math.Max(0, Vectors.Dot(probe.Direction, guess) - probe.Reach) / probe.Width;

        // Turned half-way to point straight out of the hull, a search is less likely to end beside a known solution.
        var direction = (double[])candidate.Direction.Clone();
        Vectors.AddTo(direction, 1 / Math.Max(Vectors.Length(offset), 1e-9), offset);
        return (direction, gain);
    }

    private Probe[] ProbeBothWays()
    {
        var forth = Vectors.RandomDirection(random, envelope.Frame.Moving.Length);
        var back = Vectors.Times(-1, forth);
        var ((least, most), ahead, behind) = (
            envelope.Reach(forth),
            envelope.Outer.Furthest(forth),
            envelope.Outer.Furthest(back)
        );
        var width = Math.Max(1e-9, (ahead.Bound + behind.Bound + most - least) / 2);
        return
        [
            new(forth, ahead.Vertex, most, ahead.Bound - most, width),
            new(back, behind.Vertex, -least, behind.Bound + least, width),
        ];
    }

    /// <param name="Direction">Of length 1.</param>
    /// <param name="Vertex">The furthest point of the outer set.</param>
    /// <param name="Reach">How far the solutions go.</param>
    /// <param name="Gap">How much further the outer set goes.</param>
    /// <param name="Width">A guess at the region's width: the mean of the inner and the outer.</param>
    private sealed record Probe(double[] Direction, double[] Vertex, double Reach, double Gap, double Width);
}
