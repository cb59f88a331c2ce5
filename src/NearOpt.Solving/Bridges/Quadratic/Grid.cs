namespace NearOpt.Solving;

/// <summary>
/// Cuts the line into cells that widen with their distance from a centre, as the gaps between floating-point numbers
/// do.
/// </summary>
/// <param name="centre">An end of two cells.</param>
/// <param name="bits">A cell is at most 2^−bits of its distance from the centre wide.</param>
/// <param name="narrowest">About the width of the cells near the centre.</param>
/// <param name="stretch">Every width is this times a power of two.</param>
internal sealed class Grid(double centre, int bits, double narrowest, double stretch)
{
    private readonly int leastExponent = Math.ILogB(narrowest / stretch);

    public double Centre => centre;

    /// <summary>The ends of the cell that holds a value.</summary>
    public (double From, double To) CellOf(double value)
    {
        var distance = Math.Abs(value - centre) / stretch;
        var exponent = distance > 0 ? Math.Max(leastExponent, Math.ILogB(distance) - bits) : leastExponent;
        var width = Math.ScaleB(1, exponent);
        var cellsBefore = Math.Floor(distance / width);
        var near = cellsBefore * width * stretch;
        var far = (cellsBefore + 1) * width * stretch;
        return value >= centre ? (centre + near, centre + far) : (centre - far, centre - near);
    }
}
