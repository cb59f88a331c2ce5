namespace NearOpt.Solving;

/// <summary>
/// The condition <c>height ≥ Curvature·argument²</c>, as one tangent for each cell of a fine grid. Each is raised by
/// the hair that makes it meet the curve at both ends of its cell. So no solution costs more than its heights say, and
/// a search has the same answer whichever tangents were found first.
/// </summary>
/// <param name="Square">The cost that it stands for.</param>
/// <param name="Argument">The variable that is squared.</param>
/// <param name="Height">The variable that bears the cost.</param>
/// <param name="Curvature">Positive.</param>
/// <param name="Grid">Over the argument.</param>
internal sealed record Parabola(Square Square, int Argument, int Height, double Curvature, Grid Grid) : IBridge
{
    /// <summary>How far from the grid's centre the argument can be expected to go.</summary>
    public required double Stride { get; init; }

    public Tangent TangentAt(double argument)
    {
        var (from, to) = Grid.CellOf(argument);
        return new(Argument, Height, Curvature * (from + to), -Curvature * from * to);
    }

    public double HeightAt(double argument) => TangentAt(argument).HeightAt(argument);

    public void Complete(Span<double> values)
    {
        values[Argument] = Square.ArgumentAt(values);
        values[Height] = HeightAt(values[Argument]);
    }
}
