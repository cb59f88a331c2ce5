namespace NearOpt;

/// <summary>What a solver offers beyond solving an LP.</summary>
[Flags]
public enum SolverCapabilities
{
    /// <summary>Linear programs only.</summary>
    None = 0,

    /// <summary>Solves models with integer variables.</summary>
    Integers = 1,

    /// <summary>
    /// An optimal LP result has <see cref="SolveResult.RowDuals"/> and <see cref="SolveResult.ReducedCosts"/>.
    /// </summary>
    Duals = 2,

    /// <summary>
    /// An unbounded or infeasible LP result has a <see cref="SolveResult.Ray"/> when the request asks for one.
    /// </summary>
    Rays = 4,

    /// <summary>An optimal LP result has a <see cref="SolveResult.Basis"/>, and a solve can start from one.</summary>
    Basis = 8,

    /// <summary>
    /// Counts <see cref="SolveResult.Iterations"/> and keeps to <see cref="SolveRequest.IterationLimit"/>.
    /// </summary>
    Iterations = 16,
}
