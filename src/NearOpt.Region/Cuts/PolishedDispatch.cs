namespace NearOpt.Region;

/// <summary>
/// Solves the dispatch with a perturbation too small to break ties, as a seasonal store's large levels demand. A larger
/// one finds the basis, and the small one then takes few pivots, if any, and gives the plane.
/// </summary>
internal sealed class PolishedDispatch
{
    // The simplex cannot tell less than this from rounding, and stalls.
    private const double LeastEffective = 1e-10;

    // Breaks every tie, and hardly ever outweighs a real difference in cost.
    private const double Rough = 1e-8;

    private readonly DispatchSolver first;
    private readonly DispatchSolver? polish;

    public PolishedDispatch(Decomposition parts, ISolverBackend solver, double perturbation, SavedBasis? inherited)
    {
        var isEffective = perturbation >= LeastEffective;
        first = new(parts, solver, isEffective ? perturbation : Rough);
        first.Inherit(inherited);
        polish = isEffective ? null : new(parts, solver, perturbation);
    }

    public long Work => first.Work + PolishWork;

    private long PolishWork => polish?.Work ?? 0;

    /// <inheritdoc cref="DispatchSolver.Evaluate"/>
    public Evaluation? Evaluate(double[] design, SavedBasis? start, double cutoff, Allowance allowance)
    {
        var evaluation = first.Evaluate(design, start, cutoff, allowance.Less(PolishWork));
        if (polish is null || evaluation is null or { Verdict: Verdict.Infeasible })
            return evaluation;
        polish.Inherit(first.SaveBasis());
        return polish.Evaluate(design, null, cutoff, allowance.Less(first.Work));
    }

    /// <summary>A start for designs near the latest.</summary>
    public SavedBasis SaveBasis() => first.SaveBasis();

    /// <inheritdoc cref="DispatchSolver.Solution"/>
    public double[] Solution(double[] design) => (polish ?? first).Solution(design);
}
