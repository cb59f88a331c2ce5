using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// One worker's knowledge of total cost as a function of the design: the evaluations so far, within a memory bound, and
/// the means to make more. None of it depends on the weights, so every search gains from all before it.
/// </summary>
internal sealed class CostSurface(Decomposition parts, ISolverBackend solver, double perturbation)
{
    private const int MostEvaluations = 3000;
    private const long MostBasisBytes = 128 << 20;

    private readonly DispatchSolver dispatch = new(parts, solver, perturbation);
    private readonly List<Evaluation> known = [];
    private readonly Dictionary<Evaluation, long> lastUse = new(ReferenceEqualityComparer.Instance);
    private readonly Queue<(double[] Design, SavedBasis Basis)> bases = [];
    private double[]? latest;
    private long clock,
        otherWork;

    public Decomposition Parts => parts;

    public IReadOnlyList<Evaluation> Known => known;

    /// <summary>Entries touched in the dispatch and in the small LPs: a measure of time that repeats exactly.</summary>
    public long Work => dispatch.Work + otherWork;

    public void Charge(long work) => otherWork += work;

    public void Add(Evaluation evaluation)
    {
        known.Add(evaluation);
        MarkUsed(evaluation);
    }

    public void MarkUsed(Evaluation evaluation) => lastUse[evaluation] = ++clock;

    /// <summary>Drops the evaluations that have gone unused longest. Call it between searches only.</summary>
    public void Trim()
    {
        if (known.Count <= MostEvaluations)
            return;
        var oldest = lastUse.Values.Order().ElementAt(known.Count - 3 * MostEvaluations / 4);
        known.RemoveAll(evaluation => lastUse[evaluation] < oldest && lastUse.Remove(evaluation));
    }

    /// <summary>Null if the dispatch fails, or <see cref="Work"/> passes the limit. Takes the array over.</summary>
    public Evaluation? Evaluate(double[] design, long workLimit, CancellationToken cancellation)
    {
        for (var k = 0; k < design.Length; k++)
            design[k] = Math.Clamp(
                Math.Abs(design[k]) < 1e-10 ? 0 : design[k],
                parts.DesignLower[k],
                parts.DesignUpper[k]
            );
        if (dispatch.Evaluate(design, NearerBasis(design), workLimit - otherWork, cancellation) is not { } evaluation)
            return null;
        latest = design;
        Add(evaluation);
        if (evaluation.IsFeasible && dispatch.SaveBasis() is var basis)
        {
            bases.Enqueue((design, basis));
            if (bases.Count > Math.Clamp(MostBasisBytes / Math.Max(1, basis.Bytes), 2, MostEvaluations))
                bases.Dequeue();
        }
        return evaluation;
    }

    /// <summary>The whole solution of the latest evaluation, which must have been feasible.</summary>
    public double[] LatestSolution() => dispatch.Solution(latest!);

    // Going back to a saved basis takes a factorisation, which pays only if it is clearly nearer and the step is not a
    // small one.
    private SavedBasis? NearerBasis(double[] design)
    {
        if (latest is null)
            return null;
        SavedBasis? nearest = null;
        var least = 0.8 * TensorPrimitives.Distance<double>(latest, design);
        if (least < 0.003 * TensorPrimitives.Norm<double>(design))
            return null;
        foreach (var (other, basis) in bases)
        {
            if (TensorPrimitives.Distance<double>(other, design) is var distance && distance < least)
                (nearest, least) = (basis, distance);
        }
        return nearest;
    }
}
