namespace NearOpt.Region;

/// <summary>
/// How long one kind of start may run before a cold solve takes over. A start often saves most of a cold solve, and on
/// other models costs several, so its allowance grows by what it saves and shrinks by what it wastes. All amounts are
/// in cold solves.
/// </summary>
internal sealed class StartAllowance
{
    // Enough for one failure of the longest attempt, with a little left towards the next.
    private const double First = 2.25;
    private const double LongestAttempt = 2;

    // A start that has been given up is tried again after about 50 searches, which wastes 1.5% at most.
    private const double GrowthPerSearch = 0.015;
    private const double Most = 5;

    private double balance = First;

    /// <summary>The simplex to try next. One that has used up the allowance gives way to the other.</summary>
    public LpAlgorithm Algorithm { get; private set; } = LpAlgorithm.PrimalSimplex;

    /// <summary>Counts one more search, and gives the length of its attempt; null if there is to be none.</summary>
    public double? NextAttempt()
    {
        balance = Math.Min(Most, balance + GrowthPerSearch);
        return balance >= 1 ? Math.Min(LongestAttempt, balance) : null;
    }

    /// <param name="saved">Negative for a waste.</param>
    /// <param name="finished">Whether the attempt reached the optimum.</param>
    public void Record(double saved, bool finished)
    {
        balance += saved;
        if (!finished && balance < 1)
            Algorithm = Algorithm == LpAlgorithm.PrimalSimplex ? LpAlgorithm.DualSimplex : LpAlgorithm.PrimalSimplex;
    }
}
