namespace NearOpt.Geometry;

/// <summary>
/// A set that holds a region: a box, which may be open, cut by half-spaces. Coordinates should be of the order of 1, as
/// in a <see cref="Frame"/>. Safe on several threads.
/// </summary>
public sealed class OuterSet
{
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly HalfSpace[] halfSpaces;

    /// <summary>Copies the box's corners, in which an open side is an infinity, and the half-spaces.</summary>
    /// <exception cref="ArgumentException">The corners and normals differ in length.</exception>
    public OuterSet(IEnumerable<double> lower, IEnumerable<double> upper, IEnumerable<HalfSpace> halfSpaces)
    {
        this.lower = [.. lower];
        this.upper = [.. upper];
        this.halfSpaces = [.. halfSpaces];
        var dimension = this.lower.Length;
        if (this.upper.Length != dimension || this.halfSpaces.Any(cut => cut.Normal.Length != dimension))
            throw new ArgumentException("The corners and the normals must all have the same length.");
    }

    /// <summary>Maximises <c>direction·y</c> over the set.</summary>
    /// <exception cref="ArgumentException">The direction has another length than the corners.</exception>
    public ExtremePoint Furthest(ReadOnlySpan<double> direction)
    {
        if (direction.Length != lower.Length)
            throw new ArgumentException($"A direction needs {lower.Length} values.", nameof(direction));
        return new DenseDualSimplex(lower, upper, halfSpaces, [.. direction]).Maximise();
    }
}
