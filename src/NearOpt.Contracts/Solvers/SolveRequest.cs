namespace NearOpt;

/// <summary>
/// How to run one solve. Only <see cref="TimeLimit"/> binds every solver; the rest are hints where no capability
/// promises them.
/// </summary>
public sealed record SolveRequest
{
    /// <summary>The algorithm for an LP.</summary>
    public LpAlgorithm Algorithm { get; init; }

    /// <summary>Forget what earlier solves left behind.</summary>
    public bool FromScratch { get; init; }

    /// <summary>An earlier answer was wrong or missing: trade speed for accuracy.</summary>
    public bool Careful { get; init; }

    /// <summary>The wall time that this solve may take.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>The simplex iterations that this solve may take.</summary>
    public long? IterationLimit { get; init; }

    /// <summary>A MILP may stop after this many branch-and-bound nodes, with its best point and its bound.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>A MILP may stop once its value is proven to be within this distance of the best.</summary>
    public double? AbsoluteGap { get; init; }

    /// <summary>
    /// A constant, in the units of the costs, that a MILP's relative gap counts as part of the objective.
    /// <see cref="SolveResult.Bound"/> leaves it out.
    /// </summary>
    public double Offset { get; init; }

    /// <summary>The dual simplex may stop once the objective is proven to be above this.</summary>
    public double? Cutoff { get; init; }

    /// <summary>A feasible point for a MILP to start from; empty for none.</summary>
    public ImmutableArray<double> Start { get; init; } = [];

    /// <summary>A basis for an LP to start from.</summary>
    public Basis? Basis { get; init; }

    /// <summary>Return a ray if the LP is unbounded or infeasible, even if that takes more work.</summary>
    public bool WantRay { get; init; }
}

/// <summary>An algorithm for linear programs.</summary>
public enum LpAlgorithm
{
    /// <summary>The solver's own choice.</summary>
    Automatic,

    /// <summary>Dual simplex, which suits changed bounds and added rows.</summary>
    DualSimplex,

    /// <summary>Primal simplex, which suits changed costs.</summary>
    PrimalSimplex,

    /// <summary>An interior-point method, with crossover to a vertex.</summary>
    Barrier,
}
