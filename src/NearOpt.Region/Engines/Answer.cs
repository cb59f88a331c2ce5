namespace NearOpt.Region;

/// <summary>The end of one search, in unscaled units.</summary>
internal sealed record Answer(SearchStatus Status)
{
    public static Answer OutOfTime { get; } =
        new(SearchStatus.TimeLimit) { Reason = "it reached its limit before it had a verified solution" };

    /// <summary>Verified values when solved; otherwise empty.</summary>
    public ImmutableArray<double> Values { get; init; } = [];

    public ImmutableArray<double> Point { get; init; } = [];

    /// <summary>The goal is nowhere in the region below this.</summary>
    public double Bound { get; init; } = double.NegativeInfinity;

    /// <summary>A limit or a solver error ended the search early, so a better solution may exist.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>The solver says that a limit cut it short, and the goal's node limit cannot be the one.</summary>
    public bool HasReachedLimit { get; init; }

    /// <summary>It may leave more of the gain than the goal allows, and is only a start for the next engine.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>Why there is no solution.</summary>
    public string Reason { get; init; } = "";

    public double Seconds { get; init; }

    /// <summary>What the search took, as <see cref="Effort"/>; 0 if the engine does not count.</summary>
    public long Work { get; init; }

    public ImmutableArray<ILesson> Lessons { get; init; } = [];

    /// <summary>
    /// The budget's dual price times the room under it, in the goal's units; 0 if it is not known.
    /// </summary>
    public double BudgetWorth { get; init; }

    /// <summary>
    /// The solver's final basis, which begins with the variables and rows of the region; null if none.
    /// </summary>
    public Basis? Basis { get; init; }

    /// <summary>A limit or a solver error kept the plan from being made the cheapest, or lean.</summary>
    public bool IsUnfinished { get; init; }

    public bool IsSolved => Status == SearchStatus.Solved;

    /// <summary>Solved, and not cut short.</summary>
    public bool IsComplete => IsSolved && !IsCutShort;

    public static Answer Solved(RegionShape shape, ImmutableArray<double> verified) =>
        new(SearchStatus.Solved) { Values = verified, Point = shape.Axes.PointOf(verified.AsSpan()).Freeze() };

    /// <summary>Verifies values as they are.</summary>
    public static Answer Check(RegionShape shape, ReadOnlySpan<double> values) =>
        shape.FaultOf(values) is { } fault ? new(SearchStatus.Rejected) { Reason = fault } : Solved(shape, [.. values]);

    /// <summary>Verifies values once they are rid of solver noise.</summary>
    public static Answer CheckTidied(RegionShape shape, ReadOnlySpan<double> values) =>
        Check(shape, shape.Tidy(values));
}
