namespace NearOpt.Region;

/// <summary>
/// Asks for the cheapest solution in the region whose unscaled axes are at a point, or at most there.
/// </summary>
/// <param name="Ceiling">The most of each axis.</param>
internal sealed record CostGoal(ImmutableArray<double> Ceiling)
{
    // Less than this off the tie-break's sum, in which each axis counts about 1, is solver noise.
    private const double LeastTieGain = 1e-5;

    /// <summary>The axes stay at the ceiling, and any integers stay as they are in <see cref="Start"/>.</summary>
    public bool HoldsAxes { get; init; }

    /// <summary>From this position on, the variables are a bridge's helpers, which are never held.</summary>
    public int FirstHelper { get; init; } = int.MaxValue;

    /// <summary>Of equally cheap solutions, the one with the least weighted sum wins. Empty if any will do.</summary>
    public ImmutableArray<double> TieBreak { get; init; } = [];

    /// <summary>A solution that meets the goal's bounds, if one is known.</summary>
    public Answer? Start { get; init; }

    /// <summary>The start is known to be the cheapest, so that only the tie is left to break.</summary>
    public bool IsStartCheapest { get; init; }

    /// <summary>Adds one row for each axis.</summary>
    /// <param name="draft">Has the variables that <paramref name="axes"/> refers to.</param>
    /// <param name="axes">Measured from <paramref name="origin"/>, or from zero if that is empty.</param>
    /// <param name="origin">What the variables outside the draft add to the axes.</param>
    public void AddRows(ModelDraft draft, AxisSet axes, ReadOnlySpan<double> origin = default)
    {
        for (var i = 0; i < axes.Count; i++)
        {
            if (axes.Terms.ColumnsOf(i).IsEmpty)
                continue;
            var ceiling = Ceiling[i] - (origin.IsEmpty ? 0 : origin[i]);
            draft.AddTerms(axes.Terms.ColumnsOf(i), axes.Terms.ValuesOf(i));
            draft.EndRow(HoldsAxes ? ceiling : double.NegativeInfinity, ceiling);
        }
    }

    /// <summary>Whether one point wins the tie against another by more than noise.</summary>
    public bool WinsTie(ReadOnlySpan<double> point, ReadOnlySpan<double> other)
    {
        var tie = new Goal(TieBreak);
        return tie.ValueAt(point) < tie.ValueAt(other) - LeastTieGain;
    }
}
