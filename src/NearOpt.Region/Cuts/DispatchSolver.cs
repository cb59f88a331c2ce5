using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// Solves the dispatch for one design after another. The configured solver finds a basis where the dual simplex has
/// none, has lost its own to rounding, or is slower than a cold solve.
/// </summary>
internal sealed class DispatchSolver
{
    // The work of a cold solve with presolve, fitted to HiGHS.
    private const long LeastColdWork = 1_000_000;
    private const long ColdWorkPerEntry = 2500;

    // From the solver's own basis, a simplex that takes this many cold solves is cycling.
    private const int MostColdSolves = 20;

    private readonly Decomposition parts;
    private readonly ISolverBackend solver;
    private readonly DualSimplex simplex;
    private readonly DesignBounds bounds;
    private readonly PlaneReader planes;
    private readonly long coldWork;
    private SavedBasis? inherited;
    private bool hasStarted;
    private long solverWork;

    public DispatchSolver(Decomposition parts, ISolverBackend solver, double perturbation)
    {
        this.parts = parts;
        this.solver = solver;
        simplex = new(parts.Dispatch.Scaled, perturbation);
        bounds = new(parts.Dispatch, simplex.State);
        planes = new(parts, simplex, bounds, perturbation);
        coldWork = LeastColdWork + ColdWorkPerEntry * parts.Dispatch.Scaled.Rows.Values.Length;
    }

    public long Work => simplex.Work + solverWork;

    /// <summary>The next evaluation starts afresh, from another solver's basis of this dispatch if given.</summary>
    public void Inherit(SavedBasis? basis) => (inherited, hasStarted) = (basis, false);

    /// <summary>Null when the allowance runs out, or the dispatch fails.</summary>
    /// <param name="design">Not changed afterwards.</param>
    /// <param name="start">Null goes on from the latest design's basis.</param>
    /// <param name="cutoff">The solve may stop once the total cost is proven to be above this.</param>
    /// <param name="allowance">Its work is a limit on <see cref="Work"/>.</param>
    public Evaluation? Evaluate(double[] design, SavedBasis? start, double cutoff, Allowance allowance)
    {
        if (bounds.Move(design) is { } crossed)
            return planes.FromCrossedBounds(design, crossed);
        if (start is not null)
            simplex.Restore(start);
        else if (!hasStarted)
            Start();

        var designCost = parts.HeldCost + TensorPrimitives.Dot(parts.DesignModel.Costs.AsSpan(), design);
        var status = Solve(coldWork);
        if (
            status == SolveStatus.Failed
            || (status == SolveStatus.LimitReached && !IsTooDear() && Work <= allowance.Work)
        )
        {
            if (!StartFromSolver(allowance) && status == SolveStatus.Failed)
                simplex.Start(null);
            status = Solve(MostColdSolves * coldWork);
        }
        return status switch
        {
            SolveStatus.Optimal => planes.FromDuals(design, Verdict.Solved, Cost()),
            SolveStatus.LimitReached when IsTooDear() => planes.FromDuals(design, Verdict.TooDear, Cost()),
            SolveStatus.Infeasible => planes.FromRay(design),
            _ => null,
        };

        double Cost() => designCost + simplex.Objective;

        bool IsTooDear() => simplex.Objective > cutoff - designCost;

        SolveStatus Solve(long work)
        {
            var workLimit = Math.Min(allowance.Work, Work + work) - solverWork;
            return simplex.Solve(new(cutoff - designCost, workLimit, allowance.Deadline.Left), allowance.Cancellation);
        }
    }

    public SavedBasis SaveBasis() => simplex.State.Save();

    /// <summary>The whole solution of the latest evaluation, which must have been solved.</summary>
    public double[] Solution(double[] design) => parts.Join(design, Unscaled(simplex.State.Values).AsSpan());

    // With every cost on a bounded variable, the basis of all row activities is dual feasible, and mostly quicker to go
    // on from than the solver is from cold.
    private void Start()
    {
        hasStarted = true;
        if (inherited is null || !simplex.StartFrom(inherited))
            simplex.Start(null);
    }

    private bool StartFromSolver(Allowance allowance)
    {
        if (!solver.Capabilities.HasFlag(SolverCapabilities.Basis) || allowance.Deadline.HasPassed)
            return false;
        var count = parts.Dispatch.Scaled.Structurals;
        var lower = Unscaled(simplex.State.Lower);
        var upper = Unscaled(simplex.State.Upper);
        var model = parts.Dispatch.Model.With(
            lower: lower[..count],
            upper: upper[..count],
            rowLower: lower[count..],
            rowUpper: upper[count..]
        );
        using var session = solver.Load(model);
        var result = session.Solve(new() { TimeLimit = allowance.Deadline.Left }, allowance.Cancellation);
        solverWork += coldWork;
        return result is { Status: SolveStatus.Optimal, Basis: { } basis } && simplex.Start(basis);
    }

    private ImmutableArray<double> Unscaled(double[] scaled)
    {
        var values = new double[scaled.Length];
        TensorPrimitives.Multiply(scaled, parts.Dispatch.Scaled.Units.AsSpan(), values);
        return values.Freeze();
    }
}
