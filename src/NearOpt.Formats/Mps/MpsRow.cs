namespace NearOpt.Formats;

/// <summary>What an MPS file has said about one row so far. Its type is N, L, G or E.</summary>
internal readonly record struct MpsRow(string Name, char Type, long Line)
{
    public double? RightHandSide { get; init; }

    public double? Range { get; init; }

    /// <summary>The right-hand side is one end. The range, or else the type, gives the other.</summary>
    public (double Lower, double Upper) Interval()
    {
        var side = RightHandSide ?? 0;
        var defaultWidth = Type == 'E' ? 0 : double.PositiveInfinity;
        var width = Numbers.AsBound(Math.Abs(Range ?? defaultWidth));
        var reachesDown = Type == 'L' || (Type == 'E' && Range < 0);
        var step = reachesDown ? -width : width;

        // The side may be the opposite infinity.
        var otherEnd = double.IsInfinity(step) ? step : side + step;
        return reachesDown ? (otherEnd, side) : (side, otherEnd);
    }
}
