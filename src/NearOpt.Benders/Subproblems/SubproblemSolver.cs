using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// Solves one subproblem for one design after another, each from the basis of the nearest so far. The configured solver
/// finds a basis where the dual simplex has none, has lost its own to rounding, or is slower than a cold solve.
/// </summary>
internal sealed class SubproblemSolver
{
    // From the solver's own basis, a simplex that takes this many cold solves is cycling.
    private const int MostColdSolves = 20;

    private static readonly Termination Infeasible = new(SolveStatus.Infeasible);

    private readonly Subproblem subproblem;
    private readonly ISolverBackend solver;
    private readonly DualSimplex simplex;
    private readonly MovingBounds bounds;
    private readonly CutReader reader;
    private readonly int mostCuts;
    private readonly BasisStore bases;
    private readonly long coldWork;
    private readonly SavedBasis? inherited;

    // The linking values that the simplex holds the optimal basis of, if any.
    private double[]? latest;
    private bool hasStarted;
    private long solverWork;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="block">Which of its subproblems.</param>
    /// <param name="solver">Solves it from cold.</param>
    /// <param name="tuning">Gives the perturbation.</param>
    /// <param name="inherited">Another solver's basis, to start from.</param>
    public SubproblemSolver(
        Decomposition parts,
        int block,
        ISolverBackend solver,
        BendersTuning tuning,
        SavedBasis? inherited
    )
    {
        subproblem = parts.Subproblems[block];
        this.solver = solver;
        this.inherited = inherited;
        simplex = new(subproblem.Scaled, tuning.Perturbation);
        bounds = new(subproblem, simplex);
        reader = new(block, simplex, bounds);
        mostCuts = tuning.MostCutsPerSolve;
        bases = new([.. subproblem.Linking.Select(k => parts.DesignModel.Costs[k])], 1.0 / parts.BlockCount);
        coldWork = Effort.OfSubproblem(subproblem.Scaled.Rows.Values.Length);
    }

    public long Work => simplex.Work + solverWork;

    /// <summary>That of the latest design which it solved.</summary>
    public SavedBasis? Basis { get; private set; }

    /// <summary>The values of the latest solve, then the activities of its rows.</summary>
    public ImmutableArray<double> Values => Unscaled(simplex.Values);

    /// <summary>The same in the scaled LP.</summary>
    public ReadOnlySpan<double> ScaledValues => simplex.Values;

    /// <summary>
    /// There are cuts if it is optimal, infeasible or cut off. The bound is on the subproblem's cost.
    /// </summary>
    /// <param name="design">Not changed afterwards.</param>
    /// <param name="cutoff">It may stop once its cost is proven to be above this.</param>
    /// <param name="limits">Bind this solve.</param>
    public (Termination Ending, List<Cut> Cuts) Solve(double[] design, double cutoff, Limits limits)
    {
        var linked = subproblem.LinkedIn(design);
        if (bounds.Move(linked) is { Count: > 0 } crossed)
            return (Infeasible, [.. crossed.Select(variable => reader.FromCrossedBounds(linked, variable))]);

        ChooseBasis(linked);
        var cuts = new List<Cut>();
        var ending = Pivot(cutoff, limits, TakeRay);
        latest = ending.IsOptimal ? linked : null;
        if (ending.IsOptimal)
            bases.Add(linked, Basis = simplex.Save());

        var isInfeasible = cuts.Count > 0;
        if (ending.IsOptimal || ending.Limit == SolveLimit.Cutoff)
            cuts.Add(reader.FromDuals(linked, ending.Bound!.Value));
        else if (ending.Reason == SolveStatus.Infeasible && reader.FromRay(linked) is { } last)
            cuts.Add(last);
        else if (ending.Reason == SolveStatus.Infeasible)
            ending = Termination.Failure("rounding spoilt the proof that a design is infeasible");
        return (isInfeasible ? Infeasible : ending, cuts);

        // A design that is short in one hour is mostly short in many, and each has a cut of its own.
        bool TakeRay()
        {
            if (cuts.Count + 1 >= mostCuts || reader.FromRay(linked, mustBeClear: true) is not { } cut)
                return false;
            cuts.Add(cut);
            return true;
        }
    }

    // With every cost on a bounded variable, the basis of all row activities is dual feasible, and mostly quicker to go
    // on from than the solver is from cold.
    private void ChooseBasis(double[] linked)
    {
        if (bases.NearerThan(latest, linked) is { } nearer)
            simplex.Restore(nearer);
        else if (!hasStarted && (inherited is null || !simplex.Restore(inherited)))
            simplex.Start(null);
        hasStarted = true;
    }

    private Termination Pivot(double cutoff, Limits limits, Func<bool> takeRay)
    {
        var workBefore = Work;
        var ending = PivotFor(coldWork);
        var isSlow = ending.Limit == SolveLimit.Work && Work - workBefore <= limits.Work;
        if (ending.Reason != SolveStatus.Failed && !isSlow)
            return ending;

        if (!StartFromSolver(limits) && !isSlow)
            simplex.Start(null);
        // Stopping early is one way to fail, since the basis there need not suit the unperturbed costs.
        cutoff = isSlow ? cutoff : double.PositiveInfinity;
        ending = PivotFor(MostColdSolves * coldWork);
        var isCycling = ending.Limit == SolveLimit.Work && Work - workBefore <= limits.Work;
        return isCycling ? Termination.Failure("the simplex cycles on a subproblem") : ending;

        Termination PivotFor(long work) =>
            simplex.Solve(cutoff, limits with { Work = Math.Min(work, limits.Work - (Work - workBefore)) }, takeRay);
    }

    private bool StartFromSolver(Limits limits)
    {
        if (!solver.Capabilities.HasFlag(SolverCapabilities.Basis))
            return false;
        var count = subproblem.Scaled.Structurals;
        var lower = Unscaled(simplex.Lower);
        var upper = Unscaled(simplex.Upper);
        var model = subproblem.Model.With(
            lower: lower[..count],
            upper: upper[..count],
            rowLower: lower[count..],
            rowUpper: upper[count..]
        );
        using var session = solver.Load(model);
        var result = session.Solve(new(), limits);
        solverWork += coldWork;
        return result is { Status: SolveStatus.Optimal, Basis: { } basis } && simplex.Start(basis);
    }

    private ImmutableArray<double> Unscaled(ReadOnlySpan<double> scaled)
    {
        var values = new double[scaled.Length];
        TensorPrimitives.Multiply(scaled, subproblem.Scaled.Units.AsSpan(), values);
        return values.Freeze();
    }
}
