namespace NearOpt.Solving;

/// <summary>How closely the tangents follow each square.</summary>
/// <param name="Centre">The solution at which they are exact; empty for all zeros.</param>
/// <param name="Bits">A cell of a square's grid is at most 2^−Bits of its distance from the centre wide.</param>
/// <param name="Room">How much more than the centre a solution may cost; 0 if that is not known.</param>
internal sealed record Fineness(ImmutableArray<double> Centre, int Bits, double Room)
{
    // Its multiples spread most evenly between 0 and 1.
    private const double GoldenRatio = 0.6180339887498949;

    /// <summary>Overstates a square by less than 2e-11 of it, which is as fine as a solver can tell.</summary>
    public static Fineness ForOptimum { get; } = new([], Bits: 17, Room: 0);

    /// <summary>The share of a square, measured from the centre, by which the tangents can overstate it.</summary>
    public double Overstatement => Math.ScaleB(1, -2 * Bits - 2);

    /// <summary>
    /// Overstates the cost by about 1e-7 of the room, and so loses less than that of a search's gain.
    /// </summary>
    public static Fineness ForSearches(ImmutableArray<double> anchor, double room) => new(anchor, Bits: 11, room);

    /// <summary>
    /// In searches each square has a grid of its own. Twin plants would otherwise tie along a whole cell, whose two
    /// ends would pass for two plans. The optimum's grids hold the round numbers.
    /// </summary>
    public double StretchOf(int square) => Room == 0 ? 1 : 1 + square * GoldenRatio % 1;
}
