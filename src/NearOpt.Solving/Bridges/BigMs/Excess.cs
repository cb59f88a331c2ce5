namespace NearOpt.Solving;

/// <summary>The amount by which a weighted sum of the model's variables is above a level.</summary>
/// <param name="Columns">The variables.</param>
/// <param name="Values">Their coefficients.</param>
/// <param name="Level">Finite.</param>
/// <param name="Reason">Tells the user why one of the variables needs a bound.</param>
internal sealed record Excess(ImmutableArray<int> Columns, ImmutableArray<double> Values, double Level, string Reason)
{
    // A solver takes a much smaller coefficient for zero, and a larger big-M is always valid.
    private const double SmallestBigM = 1e-3;

    /// <summary>It matters only while this binary has this value; null if it always does.</summary>
    public (int Binary, bool Value)? While { get; init; }

    /// <summary>It matters only while these variables are zero.</summary>
    public IEnumerable<int> Zeros { get; init; } = [];

    /// <summary>Not negative, and infinite if a variable lacks the bound that it would take.</summary>
    public double MostWithin(ImpliedBounds bounds)
    {
        var most = Columns.Zip(Values, bounds.Most).Sum() - Level;
        return most > 0 ? Math.Max(most, SmallestBigM) : 0;
    }
}
