namespace NearOpt.Region;

/// <summary>What a query is for.</summary>
internal enum Purpose
{
    /// <summary>The least cost in the model.</summary>
    Optimum,

    /// <summary>The least of a goal in the region, for an end of an axis or another measure.</summary>
    Range,

    /// <summary>The least of a goal in the region, for a method.</summary>
    Search,

    /// <summary>The least cost in the region under ceilings on the axes, and then the least of a goal.</summary>
    Trim,
}

/// <summary>All that an engine is ever asked. Axes are unscaled.</summary>
/// <param name="Purpose">Says what is minimised.</param>
/// <param name="Goal">For a trim it breaks ties, and has no weights if any solution will do.</param>
internal sealed record Query(Purpose Purpose, Goal Goal)
{
    // Less than this off a tie-break's sum, in which each axis counts about 1, is solver noise.
    public const double LeastTieGain = 10 * Tolerances.Noise;

    /// <summary>A rough plan may waste this share of the room under the budget.</summary>
    public const double RoughWaste = 0.0075;

    /// <summary>
    /// For a rough plan, what costs nothing is priced so that it stays small: in all, at this share of the room.
    /// </summary>
    public const double RoughTieBreak = 1e-4;

    public static Query ForOptimum { get; } = new(Purpose.Optimum, Goal.None);

    /// <summary>A search for a formulation of the asker's own.</summary>
    public static Query For(Formulation own) => new(Purpose.Search, Goal.None) { Own = own };

    /// <summary>Takes the place of the goal; null for none.</summary>
    public Formulation? Own { get; init; }

    /// <summary>The share of the possible gain that a search may leave.</summary>
    public double Tolerance { get; init; }

    /// <summary>The most branch-and-bound nodes that the answer is worth.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>
    /// Any plan will do that is lean to <see cref="RoughWaste"/>. For a search, it need only go well along the goal,
    /// whose weights are not negative.
    /// </summary>
    public bool IsRough { get; init; }

    /// <summary>For a trim: the most of each axis.</summary>
    public ImmutableArray<double> Ceiling { get; init; } = [];

    /// <summary>The axes stay at the ceiling.</summary>
    public bool HoldsAxes { get; init; }

    /// <summary>A solution that meets the ceiling, if one is known.</summary>
    public Answer? Start { get; init; }

    /// <summary>The start is known to be the cheapest, so that only the tie is left to break.</summary>
    public bool IsStartCheapest { get; init; }

    public bool MinimisesCost => Purpose is Purpose.Optimum or Purpose.Trim;

    public bool BreaksTie => !Goal.Weights.IsEmpty;

    /// <summary>Adds one row for each axis's ceiling.</summary>
    /// <param name="draft">Has the variables that <paramref name="axes"/> refers to.</param>
    /// <param name="axes">Measured from <paramref name="origin"/>, or from zero if that is empty.</param>
    /// <param name="origin">What the variables outside the draft add to the axes.</param>
    public void AddCeilings(ModelDraft draft, AxisSet axes, ReadOnlySpan<double> origin = default)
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
    public bool WinsTie(ReadOnlySpan<double> point, ReadOnlySpan<double> other) =>
        BreaksTie && Goal.ValueAt(point) < Goal.ValueAt(other) - LeastTieGain;
}
