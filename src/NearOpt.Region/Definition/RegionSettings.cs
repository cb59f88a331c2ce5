namespace NearOpt.Infrastructure;

/// <summary>What shapes the region and how it is searched, with all names resolved to positions.</summary>
public sealed record RegionSettings
{
    /// <summary>How much worse than the optimum a solution may be, as a share of the optimum's size.</summary>
    public double Gap { get; init; }

    /// <summary>Takes the place of <see cref="Gap"/>.</summary>
    public double? AbsoluteGap { get; init; }

    /// <summary>Takes the place of both gaps, for a minimised objective that is itself a gap, as a regret is.</summary>
    public double? Budget { get; init; }

    /// <summary>The variables that keep their values in the optimum, ascending.</summary>
    public ImmutableArray<int> Fixed { get; init; } = [];

    /// <summary>They bind the searches, not the optimum.</summary>
    public ImmutableArray<Limit> Limits { get; init; } = [];

    /// <summary>Quantities that are reported for every plan, and not explored.</summary>
    public AxisSet Tracked { get; init; } = AxisSet.None;

    /// <summary>As <see cref="Limits"/>, on those quantities.</summary>
    public ImmutableArray<Limit> TrackedLimits { get; init; } = [];

    /// <summary>Methods see each axis divided by its width in the region.</summary>
    public bool ScaleByRange { get; init; }

    /// <summary>The method can do with estimates of the ranges, and scales the axes itself.</summary>
    public bool EstimatesRanges { get; init; }

    /// <summary>Each plan is the cheapest with its axis values.</summary>
    public bool Cheapest { get; init; }

    /// <summary>Each plan is the cheapest with no more of any axis.</summary>
    public bool Lean { get; init; }

    /// <summary>The share of some axis's range by which a new plan differs from each earlier one.</summary>
    public double Distinct { get; init; }

    /// <summary>Which engines search.</summary>
    public ResolveMode Resolve { get; init; }

    /// <summary>The share of its possible gain that a search may leave.</summary>
    public double Tolerance { get; init; }

    /// <summary>How many searches run at once.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>For the optimum, for each plan with its trim, and for each end of a range.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The worst objective that the gap allows.</summary>
    public double BudgetFor(LinearModel model, double optimum) =>
        Budget is { } stated
            ? Math.Max(stated, optimum)
            : optimum + Objective.Sign(model) * (AbsoluteGap ?? Gap * Math.Abs(optimum));
}
