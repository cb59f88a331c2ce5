namespace NearOpt;

/// <summary>
/// What a solve gave. The host verifies every point itself, so return the point held even after an error.
/// </summary>
/// <param name="Status">How the solve ended.</param>
public sealed record SolveResult(SolveStatus Status)
{
    /// <summary>The limit that struck, if the status says that one did and the solver can tell which.</summary>
    public SolveLimit Limit { get; init; }

    /// <summary>One value per variable; empty when the solver holds no point.</summary>
    public ImmutableArray<double> Values { get; init; } = [];

    /// <summary>For a MILP, a proven lower bound on the objective, if there is one.</summary>
    public double? Bound { get; init; }

    /// <summary>
    /// The objective's rate of change with each row's active bound: not negative at a lower bound, not positive at an
    /// upper.
    /// </summary>
    public ImmutableArray<double> RowDuals { get; init; } = [];

    /// <summary>The costs less the transposed matrix times <see cref="RowDuals"/>.</summary>
    public ImmutableArray<double> ReducedCosts { get; init; } = [];

    /// <summary>
    /// If unbounded: an improving direction, one entry per variable. If infeasible: multipliers that prove it, one per
    /// row, signed like <see cref="RowDuals"/>.
    /// </summary>
    public ImmutableArray<double> Ray { get; init; } = [];

    /// <summary>The final basis of an LP.</summary>
    public Basis? Basis { get; init; }

    /// <summary>The simplex iterations of this solve, those of a crossover included.</summary>
    public long Iterations { get; init; }

    /// <summary>The interior-point iterations of this solve.</summary>
    public long BarrierIterations { get; init; }

    /// <summary>The solver's own words for a failure.</summary>
    public string Message { get; init; } = "";
}

/// <summary>How a solve ended.</summary>
public enum SolveStatus
{
    /// <summary>The point is optimal; for a MILP, within the solver's gap.</summary>
    Optimal,

    /// <summary>No point is feasible.</summary>
    Infeasible,

    /// <summary>The objective falls without end.</summary>
    Unbounded,

    /// <summary>There is no optimum, and the solver does not say why.</summary>
    InfeasibleOrUnbounded,

    /// <summary>
    /// A limit on time or work struck. <see cref="SolveResult.Values"/> holds a feasible point if one was found.
    /// </summary>
    LimitReached,

    /// <summary>The solver gave up.</summary>
    Failed,
}

/// <summary>What can stop a solve short.</summary>
public enum SolveLimit
{
    /// <summary>Nothing did, or it is not known what.</summary>
    None,

    /// <summary>The clock.</summary>
    Time,

    /// <summary>A count of iterations, or of other work.</summary>
    Work,

    /// <summary>A count of branch-and-bound nodes.</summary>
    Nodes,

    /// <summary>The objective is proven to be above a value that was given.</summary>
    Cutoff,
}
