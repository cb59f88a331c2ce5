namespace NearOpt.Benders;

/// <summary>What the subproblems say about one design.</summary>
internal sealed class Evaluation(Guid fingerprint, double[] design, double cost, ImmutableArray<Cut> cuts)
{
    /// <summary>Those of one design that say as much are the same, though one has been saved and read again.</summary>
    public static IEqualityComparer<Evaluation> Sameness { get; } =
        EqualityComparer<Evaluation>.Create(
            (one, other) => one!.key == other!.key && one.Design.AsSpan().SequenceEqual(other.Design),
            own => own.key.GetHashCode()
        );

    private readonly (Guid, double Cost, double Design, double Cuts) key = (
        fingerprint,
        cost,
        design.Sum(),
        cuts.Sum(cut => cut.Constant)
    );

    /// <summary>That of its decomposition.</summary>
    public Guid Fingerprint => fingerprint;

    public double[] Design => design;

    /// <summary>The least total cost; infinite if the design is infeasible, or was given up as too dear.</summary>
    public double Cost => cost;

    /// <summary>For each block at most one optimality cut, and any number of feasibility cuts.</summary>
    public ImmutableArray<Cut> Cuts => cuts;

    public bool IsSolved => double.IsFinite(cost);
}
