namespace NearOpt.Benders;

/// <summary>
/// Keeps the master bounded where the design has no bounds of its own. It grows when it gets in the way.
/// </summary>
internal sealed class Box(LinearModel own, double[] centre)
{
    // It grows tenfold, until a design in it would lose its digits.
    private const double Growth = 10;
    private const double LargestReach = 1e13;

    private double reach = Growth * Math.Max(1, centre.Select(Math.Abs).DefaultIfEmpty().Max());

    public double[] Lower =>
        [.. centre.Select((middle, k) => double.IsFinite(own.Lower[k]) ? own.Lower[k] : middle - reach)];

    public double[] Upper =>
        [.. centre.Select((middle, k) => double.IsFinite(own.Upper[k]) ? own.Upper[k] : middle + reach)];

    /// <summary>False when it is already absurdly large.</summary>
    public bool Widen() => (reach *= Growth) < LargestReach;

    /// <summary>Whether it holds a solution back.</summary>
    public bool Binds(SolveResult solved)
    {
        for (var k = 0; k < centre.Length; k++)
        {
            var offset = solved.Values[k] - centre[k];
            var isAtEdge = Math.Abs(offset) > reach / 2 && double.IsInfinity(offset < 0 ? own.Lower[k] : own.Upper[k]);
            if (isAtEdge && -Math.Sign(offset) * solved.ReducedCosts[k] > Tolerances.Pivot)
                return true;
        }
        return false;
    }
}
