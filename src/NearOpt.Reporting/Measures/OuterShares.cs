using NearOpt.Geometry;

namespace NearOpt.Reporting;

/// <summary>The share of the outer set's width that the solutions miss, over many random directions.</summary>
/// <param name="Mean">On average.</param>
/// <param name="Worst">Along the worst of them.</param>
internal sealed record OuterShares(double Mean, double Worst)
{
    /// <summary>Without an outer set, a direction may miss everything, and no slack is known.</summary>
    public static OuterShares Of(Envelope? envelope)
    {
        if (envelope is null)
            return new(Mean: 0, Worst: 1);
        var random = RandomStreams.Create(0, 0);
        var shares = new double[envelope.Directions];
        foreach (ref var share in shares.AsSpan())
        {
            var direction = Vectors.RandomDirection(random, envelope.Frame.Dimension);
            var (least, most) = envelope.Inner.Reach(direction);
            var ahead = envelope.Outer.Furthest(direction).Bound;
            var behind = envelope.Outer.Furthest(Vectors.Times(-1, direction)).Bound;
            share = ahead + behind > most - least ? 1 - (most - least) / (ahead + behind) : 0;
        }
        return new(shares.Average(), shares.Max());
    }
}
