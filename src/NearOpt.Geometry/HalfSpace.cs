namespace NearOpt.Geometry;

/// <summary>The points <c>y</c> with <c>Normal·y ≤ Limit</c>.</summary>
/// <param name="normal">Of length 1, since tolerances are distances.</param>
/// <param name="limit">How far the half-space reaches along its normal.</param>
public sealed class HalfSpace(ImmutableArray<double> normal, double limit)
{
    /// <summary>The outward direction, of length 1.</summary>
    public ImmutableArray<double> Normal { get; } = normal;

    /// <summary>How far the half-space reaches along its normal.</summary>
    public double Limit { get; } = limit;
}
