namespace NearOpt;

/// <summary>How the model is solved again for each search.</summary>
public enum ResolveMode
{
    /// <summary>Chosen from the model's shape and from counted work, never from the clock.</summary>
    Auto,

    /// <summary>Simplex from scratch, with presolve.</summary>
    Cold,

    /// <summary>An interior-point method from scratch.</summary>
    Barrier,

    /// <summary>Dual simplex from the previous basis.</summary>
    Dual,

    /// <summary>Primal simplex from the previous basis.</summary>
    Primal,

    /// <summary>Benders decomposition, whose cuts all searches share.</summary>
    Cuts,
}
