namespace NearOpt.Geometry;

/// <summary>How far an <see cref="OuterSet"/> reaches along a direction, and where.</summary>
public sealed class ExtremePoint
{
    internal ExtremePoint(double bound, ImmutableArray<double> vertex, bool isSetEmpty)
    {
        Bound = bound;
        Vertex = vertex;
        IsSetEmpty = isSetEmpty;
    }

    /// <summary>No point of the set goes further, whatever the rounding errors. Infinite on an open side.</summary>
    public double Bound { get; }

    /// <summary>A point that reaches <see cref="Bound"/>, if that is finite and the set is not empty.</summary>
    public ImmutableArray<double> Vertex { get; }

    /// <summary>
    /// The half-spaces contradict each other. Solver noise can do that to a flat region, so <see cref="Bound"/> is then
    /// still given, for the set without the half-space that did not fit.
    /// </summary>
    public bool IsSetEmpty { get; }
}
