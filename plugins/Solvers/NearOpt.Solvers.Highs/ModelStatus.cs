namespace NearOpt.Solvers.Highs;

/// <summary>How a run ended, in the order of HiGHS's <c>HighsModelStatus</c>.</summary>
internal enum ModelStatus
{
    NotSet,
    LoadError,
    ModelError,
    PresolveError,
    SolveError,
    PostsolveError,
    Empty,
    Optimal,
    Infeasible,
    UnboundedOrInfeasible,
    Unbounded,
    ObjectiveBound,
    ObjectiveTarget,
    TimeLimit,
    IterationLimit,
    Unknown,
    SolutionLimit,
    Interrupt,
    MemoryLimit,
}
