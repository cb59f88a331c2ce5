namespace NearOpt.Benders;

/// <summary>What the subproblems say about one design. Two are the same only if they are one object.</summary>
internal sealed class Evaluation(Guid fingerprint, double[] design, double cost, ImmutableArray<Cut> cuts)
{
    /// <summary>That of its decomposition.</summary>
    public Guid Fingerprint => fingerprint;

    public double[] Design => design;

    /// <summary>The least total cost; infinite if the design is infeasible, or was given up as too dear.</summary>
    public double Cost => cost;

    /// <summary>For each block at most one optimality cut, and any number of feasibility cuts.</summary>
    public ImmutableArray<Cut> Cuts => cuts;

    public bool IsSolved => double.IsFinite(cost);
}
