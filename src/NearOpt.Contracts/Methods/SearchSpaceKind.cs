namespace NearOpt;

/// <summary>What the positions of a metaheuristic stand for.</summary>
public enum SearchSpaceKind
{
    /// <summary>The variables on a small continuous model with bounds and inequalities only; otherwise mixes.</summary>
    Auto,

    /// <summary>The model's variables, which must all be bounded. No solver is called after the optimum.</summary>
    Variables,

    /// <summary>Mixes of verified solutions, which the solver supplies.</summary>
    Mixes,
}
