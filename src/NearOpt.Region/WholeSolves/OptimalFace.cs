namespace NearOpt.Region;

/// <summary>
/// All optima of an LP, by complementary slackness: a variable or row with a price stays at its bound in each of them.
/// A cap on the cost alone describes the same set, but has no interior, and a simplex stalls or fails on it.
/// </summary>
internal static class OptimalFace
{
    /// <summary>Narrows a session to the face. A result without duals changes nothing.</summary>
    public static void Impose(ISolverSession session, LinearModel model, SolveResult optimum)
    {
        var (variables, values) = Pinned(optimum.ReducedCosts, model.Lower, model.Upper);
        session.SetBounds(variables, values, values);
        var (rows, activities) = Pinned(optimum.RowDuals, model.RowLower, model.RowUpper);
        session.SetRowBounds(rows, activities, activities);
    }

    private static (int[] Positions, double[] Bounds) Pinned(
        ImmutableArray<double> prices,
        ImmutableArray<double> lower,
        ImmutableArray<double> upper
    )
    {
        int[] positions = [.. Enumerable.Range(0, prices.Length).Where(IsPinned)];
        return (positions, [.. positions.Select(ActiveBound)]);

        // A price within the noise leaves its variable or row free.
        bool IsPinned(int k) => Math.Abs(prices[k]) > Tolerances.Noise && double.IsFinite(ActiveBound(k));
        double ActiveBound(int k) => prices[k] > 0 ? lower[k] : upper[k];
    }
}
