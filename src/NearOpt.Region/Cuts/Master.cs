namespace NearOpt.Region;

/// <summary>
/// The small LP over the design and its total cost, bounded by the planes, whose optimum no feasible design can beat.
/// It holds only the planes that have been violated during its life. Where the design has no bounds it uses a box,
/// which grows when it gets in the way.
/// </summary>
internal sealed class Master : IDisposable
{
    // A design is this far beyond a plane by the solver's tolerance alone.
    private const double Violated = 1e-8;

    // A reduced cost below this is the solver's noise.
    private const double NoPrice = 1e-9;

    // The box grows tenfold, until a design in it would lose its digits.
    private const double BoxGrowth = 10;
    private const double LargestBox = 1e13;

    // Fitted to HiGHS: what it spends on any solve, and on each entry of the dense rows.
    private const long WorkPerSolve = 30_000;
    private const long WorkPerEntry = 12;

    private readonly CostSurface surface;
    private readonly LinearModel bounds;
    private readonly ISolverSession session;
    private readonly HashSet<Evaluation> loaded = new(ReferenceEqualityComparer.Instance);
    private readonly int[] columns;
    private readonly double[] centre;
    private readonly int size;
    private double reach;
    private SolveResult? solved;

    /// <param name="surface">Supplies the planes.</param>
    /// <param name="draft">From <see cref="Draft"/>, with an objective and any further variables and rows.</param>
    /// <param name="centre">The middle of the box.</param>
    /// <param name="solver">Solves the LP.</param>
    public Master(CostSurface surface, ModelDraft draft, double[] centre, ISolverBackend solver)
    {
        this.surface = surface;
        this.centre = centre;
        bounds = surface.Parts.DesignModel;
        size = centre.Length;
        session = solver.Load(draft.Build());
        columns = [.. Enumerable.Range(0, size + 1)];
        reach = Math.Max(1, centre.Select(Math.Abs).DefaultIfEmpty().Max());
        Widen();
    }

    public double[] Design { get; private set; } = [];

    /// <summary>The value of the total cost.</summary>
    public double Cost => solved!.Values[size];

    /// <summary>How much the objective falls for each unit that the total cost may rise.</summary>
    public double CostPrice => -solved!.ReducedCosts[size];

    /// <summary>Whether the box holds the answer back, so that it bounds nothing.</summary>
    public bool IsBoxedIn => Enumerable.Range(0, size).Any(IsHeldByBox);

    /// <summary>
    /// The design's variables and rows, then the total cost within the given bounds. It has no objective.
    /// </summary>
    public static ModelDraft Draft(Decomposition parts, double leastCost, double mostCost)
    {
        var own = parts.DesignModel;
        var draft = new ModelDraft(own.With(costs: new double[own.VariableCount].Freeze()));
        var total = draft.AddVariable(leastCost, mostCost);

        // The design's own cost and the least that any dispatch costs keep the first designs within reason.
        var floor = parts.HeldCost + parts.Dispatch.LeastCost();
        if (double.IsFinite(floor))
        {
            draft.AddDense(own.Costs.AsSpan(), -1);
            draft.AddTerm(total, 1);
            draft.EndRow(floor, double.PositiveInfinity);
        }
        return draft;
    }

    /// <summary>False when the box is already absurdly large.</summary>
    public bool Widen()
    {
        reach *= BoxGrowth;
        double[] lower = [.. bounds.Lower.Select((bound, k) => double.IsFinite(bound) ? bound : centre[k] - reach)];
        double[] upper = [.. bounds.Upper.Select((bound, k) => double.IsFinite(bound) ? bound : centre[k] + reach)];
        session.SetBounds(columns.AsSpan(0, size), lower, upper);
        solved = null;
        return reach < LargestBox;
    }

    private void Include(Evaluation evaluation)
    {
        if (!loaded.Add(evaluation))
            return;
        var plane = evaluation.Plane;
        session.AddRow(columns, [.. plane.Normal, plane.CostWeight], double.NegativeInfinity, plane.Limit);
        surface.MarkUsed(evaluation);
        solved = null;
    }

    /// <summary>Finds the optimum over all known planes. False if the solver finds none.</summary>
    public bool Solve(CancellationToken cancellation)
    {
        while (solved is not null || Resolve(cancellation))
        {
            var violated = MostViolated();
            if (violated.Count == 0)
                return true;
            violated.ForEach(Include);
        }
        return false;
    }

    /// <summary>Whether a plane is sure to change the master's answer.</summary>
    public bool IsCutOffBy(Evaluation evaluation) => evaluation.Plane.Violation(Design, Cost) > Violated;

    public void Dispose() => session.Dispose();

    private bool IsHeldByBox(int variable)
    {
        var price = solved!.ReducedCosts[variable];
        var offset = Design[variable] - centre[variable];
        var isAtEdge =
            Math.Abs(offset) > reach / 2
            && double.IsInfinity(offset < 0 ? bounds.Lower[variable] : bounds.Upper[variable]);
        return isAtEdge && -Math.Sign(offset) * price > NoPrice;
    }

    // A vertex needs about as many planes as the design has variables, so a quarter of that makes good progress.
    private List<Evaluation> MostViolated()
    {
        var violated = new List<(double Depth, Evaluation Evaluation)>();
        var cost = Cost;
        foreach (var evaluation in surface.Known)
        {
            var depth = evaluation.Plane.Violation(Design, cost);
            if (depth > Violated && !loaded.Contains(evaluation))
                violated.Add((depth, evaluation));
        }
        surface.Charge(surface.Known.Count * (4L + size / 16));
        return
        [
            .. violated.OrderByDescending(entry => entry.Depth).Take(4 + size / 4).Select(entry => entry.Evaluation),
        ];
    }

    private bool Resolve(CancellationToken cancellation)
    {
        var result = session.Solve(new() { Algorithm = LpAlgorithm.DualSimplex }, cancellation);
        if (result.Status != SolveStatus.Optimal)
            result = session.Solve(new() { FromScratch = true }, cancellation);

        surface.Charge(WorkPerSolve + (long)loaded.Count * size * (WorkPerEntry + result.Iterations / 2));
        if (result is not { Status: SolveStatus.Optimal, ReducedCosts.IsEmpty: false })
            return false;
        solved = result;
        Design = [.. result.Values[..size]];
        return true;
    }
}
