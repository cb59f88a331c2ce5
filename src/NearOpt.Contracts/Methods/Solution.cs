namespace NearOpt;

/// <summary>
/// A solution that the host has verified. It holds every variable's value, so keep few of a large model.
/// </summary>
public sealed class Solution
{
    internal Solution(
        ImmutableArray<double> values,
        double objective,
        ImmutableArray<double> unscaledPoint,
        ImmutableArray<double> point
    ) => (Values, Objective, UnscaledPoint, Point) = (values, objective, unscaledPoint, point);

    /// <summary>The value of each variable.</summary>
    public ImmutableArray<double> Values { get; }

    /// <summary>The model's own objective, its constant included.</summary>
    public double Objective { get; }

    /// <summary>The value of each axis, in scaled units.</summary>
    public ImmutableArray<double> Point { get; }

    internal ImmutableArray<double> UnscaledPoint { get; }
}
