namespace NearOpt.Region;

/// <summary>
/// One worker's knowledge of total cost as a function of the design: the evaluations so far, within a memory bound, and
/// the means to make more. None of it depends on the weights or the gap, so every search gains from all before it.
/// </summary>
/// <param name="parts">The model, decomposed.</param>
/// <param name="solver">Solves a dispatch from cold.</param>
/// <param name="perturbation">How much the dispatch's costs move, to break ties.</param>
/// <param name="inherited">Another surface's basis, which saves the first dispatch a cold solve.</param>
internal sealed class CostSurface(
    Decomposition parts,
    ISolverBackend solver,
    double perturbation,
    SavedBasis? inherited = null
)
{
    public const int MostEvaluations = 3000;

    // What the master's solver leaves of a zero.
    private const double Speck = 1e-10;

    private readonly PolishedDispatch dispatch = new(parts, solver, perturbation, inherited);
    private readonly BasisStore bases = new(parts.DesignModel.Costs);
    private readonly List<Evaluation> known = [];
    private readonly Dictionary<Evaluation, long> lastUse = new(ReferenceEqualityComparer.Instance);

    // The design whose optimal basis the dispatch holds, if any.
    private double[]? latest;
    private long uses;
    private long otherWork;

    public Decomposition Parts => parts;

    public IReadOnlyList<Evaluation> Known => known;

    public bool HasBasis => !bases.IsEmpty;

    /// <summary>The <see cref="Effort"/> spent on the dispatch and on the masters.</summary>
    public long Work => dispatch.Work + otherWork;

    public void Charge(long work) => otherWork += work;

    public void Add(Evaluation evaluation)
    {
        known.Add(evaluation);
        MarkUsed(evaluation);
    }

    public void MarkUsed(Evaluation evaluation) => lastUse[evaluation] = ++uses;

    /// <summary>Drops the quarter of the evaluations that have gone unused longest, if there are too many.</summary>
    public void Trim()
    {
        if (known.Count <= MostEvaluations)
            return;
        var oldest = lastUse.Values.Order().ElementAt(lastUse.Count - 3 * MostEvaluations / 4);
        known.RemoveAll(evaluation => lastUse[evaluation] < oldest && lastUse.Remove(evaluation));
    }

    /// <summary>Null if the dispatch fails, or the allowance runs out. It may stop once it passes the cutoff.</summary>
    public Evaluation? Evaluate(
        ReadOnlySpan<double> wanted,
        Allowance allowance,
        double cutoff = double.PositiveInfinity
    )
    {
        var design = Tidy(wanted);
        var start = bases.NearerThan(latest, design);
        if (dispatch.Evaluate(design, start, cutoff, allowance.Less(otherWork)) is not { } evaluation)
        {
            latest = null;
            return null;
        }
        Add(evaluation);
        latest = evaluation.IsSolved ? design : null;
        if (evaluation.IsSolved)
            bases.Add(design, dispatch.SaveBasis());
        return evaluation;
    }

    /// <summary>
    /// The whole solution of a design, at its least cost; null if it has none or the allowance runs out. Solving again
    /// saves storing a solution for each evaluation.
    /// </summary>
    public double[]? Solve(double[] design, Allowance allowance) =>
        Evaluate(design, allowance) is { IsSolved: true } solved ? dispatch.Solution(solved.Design) : null;

    /// <summary>The basis of the latest design, if that was solved.</summary>
    public SavedBasis? SaveBasis() => latest is null ? null : dispatch.SaveBasis();

    private double[] Tidy(ReadOnlySpan<double> design)
    {
        var bounds = parts.DesignModel;
        var tidy = new double[design.Length];
        for (var k = 0; k < design.Length; k++)
            tidy[k] = Math.Max(bounds.Lower[k], Math.Min(bounds.Upper[k], Math.Abs(design[k]) < Speck ? 0 : design[k]));
        return tidy;
    }
}
