using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>
/// The LP that <see cref="MasterProblem"/> states, whose optimum no feasible design can beat. It holds only the pool's
/// cuts that have been violated during its life. Its variables are the problem's, the total cost, and each block's.
/// </summary>
internal sealed class Master : IDisposable
{
    // Keeps the master bounded until each block has a cut.
    private const double LeastBlockCost = -1e15;

    // A MILP's bound mostly closes within a few nodes, or not in thousands.
    private const int MostNodes = 200;

    private readonly Decomposition parts;
    private readonly MasterProblem problem;
    private readonly CutPool pool;
    private readonly Box box;
    private readonly ISolverBackend solver;
    private readonly LinearModel model;
    private readonly HashSet<Cut> loaded = new(ReferenceEqualityComparer.Instance);
    private readonly int size;
    private readonly int total;

    // Costs are in this unit, so that their coefficients are of a size with the design's.
    private readonly double costUnit;
    private readonly double objectiveUnit;
    private ISolverSession session;
    private SolveRequest request = new() { Algorithm = LpAlgorithm.DualSimplex };
    private SolveResult solved = new(SolveStatus.Failed);
    private double[][] linked = [];
    private bool isCurrent;
    private long entries;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="problem">What is asked.</param>
    /// <param name="pool">Supplies the cuts.</param>
    /// <param name="centre">The middle of the box.</param>
    /// <param name="solver">Solves the LP.</param>
    public Master(Decomposition parts, MasterProblem problem, CutPool pool, double[] centre, ISolverBackend solver)
    {
        this.parts = parts;
        this.pool = pool;
        size = parts.DesignModel.VariableCount;
        box = new(problem.Model, centre[..size]);
        this.problem = problem;
        total = problem.Model.VariableCount;
        costUnit = Math.ScaleB(
            1,
            Math.ILogB(
                Math.Max(1, TensorPrimitives.Norm(parts.DesignModel.Costs.AsSpan()) / Math.Sqrt(Math.Max(1, size)))
            )
        );
        objectiveUnit = problem.CostWeight > 0 ? problem.CostWeight * costUnit : 1;
        this.solver = solver;
        model = Build();
        session = solver.Load(model);
        ImposeBox();
    }

    public double[] Design { get; private set; } = [];

    /// <summary>The objective: a lower bound, unless it <see cref="IsBoxedIn"/>.</summary>
    public double Value => objectiveUnit * TensorPrimitives.Dot(model.Costs.AsSpan(), solved.Values.AsSpan());

    /// <summary>The total cost that it allows its design.</summary>
    public double Cost => costUnit * solved.Values[total];

    /// <summary>How much the objective falls for each unit that the budget rises.</summary>
    public double BudgetPrice => -solved.ReducedCosts[total] * objectiveUnit / costUnit;

    /// <summary>Of the problem's own rows.</summary>
    public ImmutableArray<double> Duals =>
        [.. solved.RowDuals.Take(problem.Model.RowCount).Select(dual => objectiveUnit * dual)];

    public bool IsBoxedIn => box.Binds(solved);

    public long Work { get; private set; }

    /// <inheritdoc cref="Box.Widen"/>
    public bool Widen()
    {
        var canWiden = box.Widen();
        ImposeBox();
        return canWiden;
    }

    /// <summary>Finds the optimum over all cuts of the pool.</summary>
    public Termination Solve(Limits limits)
    {
        do
        {
            var ending = isCurrent ? Termination.Optimal : Resolve(limits);
            // The problem's rows may ask for more than the box holds.
            while (ending.Reason == SolveStatus.Infeasible && Widen())
                ending = Resolve(limits);
            if (!ending.IsOptimal)
                return ending;
            LoadMostViolated();
        } while (!isCurrent);
        return Termination.Optimal;
    }

    /// <summary>The same with whole numbers for the problem's integers, to within a gap. It gives a bound.</summary>
    public Termination SolveWhole(double gap, Limits limits)
    {
        // The LP finds most of the cuts that matter, far more quickly.
        var relaxed = Solve(limits);
        while (relaxed.IsOptimal && IsBoxedIn)
            relaxed = Widen() ? Solve(limits) : Termination.Failure("the master's design grows without end");
        if (!relaxed.IsOptimal)
            return relaxed;
        session.Dispose();
        session = solver.Load(model.With(isInteger: [.. model.Costs.Select((_, k) => problem.Integers.Contains(k))]));
        request = new() { AbsoluteGap = gap / objectiveUnit, NodeLimit = MostNodes };
        ImposeBox();
        foreach (var cut in pool.Cuts.Where(loaded.Contains).ToList())
            Load(cut);
        var ending = Solve(limits);
        return ending.IsOptimal ? ending with { Bound = objectiveUnit * solved.Bound ?? Value } : ending;
    }

    /// <summary>Whether a cut of an evaluation is sure to change the master's answer.</summary>
    public bool IsCutOffBy(Evaluation evaluation) => evaluation.Cuts.Any(cut => Violation(cut) > Tolerances.Strict);

    public void Dispose() => session.Dispose();

    private LinearModel Build()
    {
        var own = problem.Model;
        var draft = new ModelDraft(own.With(costs: [.. own.Costs.Select(cost => cost / objectiveUnit)]));

        // Where cost is no part of the objective, a design may as well be allowed the whole budget.
        var most = problem.Budget / costUnit;
        var isPriced = problem.CostWeight > 0;
        draft.AddVariable(isPriced ? double.NegativeInfinity : most, most, cost: isPriced ? 1 : 0);
        foreach (var subproblem in parts.Subproblems)
            draft.AddVariable(Math.Max(LeastBlockCost, subproblem.LeastCost) / costUnit, double.PositiveInfinity);
        foreach (var sum in parts.Totals)
        {
            draft.AddDense(sum.DesignCosts.AsSpan(), 1 / costUnit);
            draft.AddTerm(total, -1);
            foreach (var block in sum.Blocks)
                draft.AddTerm(total + 1 + block, 1);
            var bound = -sum.Held / costUnit;
            draft.EndRow(parts.Totals.Length == 1 ? bound : double.NegativeInfinity, bound);
        }
        return draft.Build();
    }

    private void ImposeBox()
    {
        session.SetBounds([.. Enumerable.Range(0, size)], box.Lower, box.Upper);
        isCurrent = false;
    }

    // Rows are divided by this, so that a violation is about a distance between designs.
    private double LengthOf(Cut cut) =>
        cut.IsFeasibility ? (cut.Length > 0 ? cut.Length : 1) : Math.Max(cut.Length, costUnit);

    private double Violation(Cut cut)
    {
        var allowed = cut.IsFeasibility ? 0 : costUnit * solved.Values[total + 1 + cut.Block];
        return (cut.ValueAt(linked[cut.Block]) - allowed) / LengthOf(cut);
    }

    // A vertex needs about as many cuts as there are variables, so a quarter of that makes good progress.
    private void LoadMostViolated()
    {
        var violated = new List<(double Depth, Cut Cut, Evaluation Source)>();
        foreach (var evaluation in pool.Evaluations)
        {
            foreach (var cut in evaluation.Cuts)
            {
                if (Violation(cut) is > Tolerances.Strict and var depth && !loaded.Contains(cut))
                    violated.Add((depth, cut, evaluation));
                Work += cut.Work;
            }
        }

        var wanted = 4 + size / 4 + parts.BlockCount;
        foreach (var (_, cut, source) in violated.OrderByDescending(entry => entry.Depth).Take(wanted))
        {
            Load(cut);
            pool.MarkUsed(source);
        }
    }

    private void Load(Cut cut)
    {
        var length = LengthOf(cut);
        int[] columns = [.. parts.Subproblems[cut.Block].Linking, total + 1 + cut.Block];
        double[] values = [.. cut.Slope, cut.IsFeasibility ? 0 : -costUnit];
        TensorPrimitives.Divide(values, length, values);
        session.AddRow(columns, values, double.NegativeInfinity, -cut.Constant / length);
        loaded.Add(cut);
        entries += columns.Length;
        isCurrent = false;
    }

    private Termination Resolve(Limits limits)
    {
        var isWhole = request.NodeLimit is not null;
        var result = session.Solve(request, limits);
        if (result.Status != SolveStatus.Optimal && !isWhole)
            result = session.Solve(new() { FromScratch = true }, limits);
        Work += Effort.OfDenseSolve(entries, result.Iterations);
        var isUsable = isWhole
            ? !result.Values.IsEmpty
            : result is { Status: SolveStatus.Optimal, ReducedCosts.IsEmpty: false };
        if (!isUsable)
        {
            return result.Status is SolveStatus.LimitReached or SolveStatus.Infeasible
                ? Termination.Of(result) with
                {
                    Detail = "no design meets the master's rows",
                }
                : Termination.Failure($"the solver ended a master with the status {result.Status}");
        }

        (solved, isCurrent) = (result, true);
        Design = [.. result.Values[..total]];
        linked = parts.LinkedIn(Design);
        return Termination.Optimal;
    }
}
