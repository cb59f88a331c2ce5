namespace NearOpt.Infrastructure;

/// <summary>
/// Solves one master problem after another on a decomposed model, with a cut pool and bases of its own. The same calls
/// give the same results, unless a deadline passes. Use it from one thread.
/// </summary>
public sealed class BendersSolver
{
    private readonly Decomposition parts;
    private readonly ISolverBackend solver;
    private readonly BendersTuning tuning;
    private readonly Action<byte[]>? journal;
    private readonly Evaluator evaluator;
    private readonly CutPool pool = new();
    private CutPool fresh = new();
    private long masterWork;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="earlier">Is read at once, and not changed.</param>
    /// <param name="solver">Solves the masters, and a subproblem from cold. It must give duals.</param>
    /// <param name="tuning">Changes only its speed.</param>
    public BendersSolver(Decomposition parts, CutPool earlier, ISolverBackend solver, BendersTuning tuning)
    {
        this.parts = parts;
        this.solver = solver;
        this.tuning = tuning;
        journal = earlier.Journal;
        var bases = earlier.Bases.Fingerprint == parts.Fingerprint ? earlier.Bases.OfBlocks : [];
        evaluator = new(parts, pool, solver, tuning, bases, Keep);
        Merge(earlier);
    }

    /// <summary>The <see cref="Effort"/> spent in its life.</summary>
    public long Work => evaluator.Work + masterWork;

    /// <summary>Whether its pool holds any.</summary>
    public bool HasCuts => !pool.IsEmpty;

    /// <summary>Runs the Benders loop. Its incumbent is there however it ends.</summary>
    /// <param name="problem">What is asked.</param>
    /// <param name="limits">Bind this call.</param>
    /// <param name="progress">Hears at each step how far the bounds are apart, as a share.</param>
    public BendersResult Solve(MasterProblem problem, Limits limits, IProgress<double>? progress = null)
    {
        var workBefore = Work;
        return problem.Integers.IsEmpty
            ? Relaxed(problem)
            : new WholeUnits(parts, pool, solver, Relaxed).Solve(problem, limits);

        BendersResult Relaxed(MasterProblem own) => RunLoop(own, limits.Less(Work - workBefore), progress);
    }

    /// <summary>
    /// What the cuts so far say, with no subproblem solved: the master's design, which may cost more than they show,
    /// and its bound.
    /// </summary>
    public BendersResult Predict(MasterProblem problem, Limits limits)
    {
        using var master = new Master(parts, problem, pool, problem.Known[0].Design, solver);
        var ending = master.Solve(limits);
        while (ending.IsOptimal && master.IsBoxedIn)
            ending = master.Widen() ? master.Solve(limits) : new(SolveStatus.Unbounded);
        return ending.IsOptimal ? new(ending with { Bound = master.Value }) { Design = master.Design } : new(ending);
    }

    /// <summary>
    /// The whole model's cheapest solution with a design, which still needs verifying. Solving again saves storing a
    /// solution for each design. It is empty unless the ending is optimal.
    /// </summary>
    /// <param name="design">Feasible.</param>
    /// <param name="limits">Bind this call.</param>
    /// <param name="shrinks">The design's variables that cost nothing fall to what the solution uses.</param>
    public (Termination Ending, double[] Values) Complete(double[] design, Limits limits, bool shrinks = false)
    {
        var (ending, evaluation) = evaluator.Evaluate(design, double.PositiveInfinity, limits);
        if (!ending.IsOptimal)
            return (ending, []);
        if (!shrinks)
            return (ending, evaluator.SolutionWith(evaluation!.Design));

        // The smaller design costs the same, and later ceilings may admit no other.
        design = evaluator.Shrink(evaluation!.Design, solver, limits);
        if (design != evaluation.Design)
            Keep(new(parts.Fingerprint, design, evaluation.Cost, []));
        return (ending, evaluator.SolutionWith(design));
    }

    /// <summary>Takes in those of another solver's cuts that belong to this decomposition.</summary>
    public void Merge(CutPool other)
    {
        foreach (var evaluation in other.Evaluations.Where(own => own.Fingerprint == parts.Fingerprint))
            pool.Add(evaluation);
    }

    /// <summary>The cuts that it has made since it was last asked, and its bases.</summary>
    public CutPool TakeNewCuts()
    {
        (var taken, fresh) = (fresh, new());
        if (!taken.IsEmpty)
            taken.Bases = (parts.Fingerprint, evaluator.Bases);
        return taken;
    }

    private BendersResult RunLoop(MasterProblem problem, Limits limits, IProgress<double>? progress)
    {
        var workBefore = Work;
        var centre = FirstDesign(problem, limits);
        var incumbent = new Incumbent(problem);
        (double[], double)[] known =
        [
            .. problem.Known,
            .. pool.Evaluations.Select(tried => (tried.Design, tried.Cost)),
        ];
        incumbent.Consider(known);
        if (incumbent.Design is null)
            incumbent.Consider(BestMix.Of(parts, problem, known, solver, limits));

        using var master = new Master(parts, problem, pool, centre, solver);
        var stabiliser = new Stabiliser(parts, problem, pool, tuning);
        var loop = new BendersLoop(problem, master, stabiliser, evaluator, incumbent, tuning);
        var result = loop.Run(limits.Less(Work - workBefore), progress);
        masterWork += master.Work + stabiliser.Work;
        // Tidying is worth no more than the search itself.
        limits = limits with { Work = Math.Max(Work - workBefore, Effort.OfSubproblem(0)) };
        return problem.RemovesRemnants && result.Termination.IsOptimal
            ? new Remnants(parts, problem, evaluator, solver).RemoveFrom(result, master.Design, limits)
            : result;
    }

    // Only a feasible design is sure to give the simplex its first basis.
    private double[] FirstDesign(MasterProblem problem, Limits limits)
    {
        var cheapest = problem.Known.IsEmpty
            ? pool.Evaluations.Where(known => known.IsSolved).MinBy(known => known.Cost)?.Design
            : problem.Known[0].Design;
        if (cheapest is null)
            return new GenerousDesign(parts, evaluator, solver, limits).Find();
        if (evaluator.Bases.Contains(null))
            evaluator.Evaluate(cheapest, double.PositiveInfinity, limits);
        return cheapest;
    }

    private void Keep(Evaluation evaluation)
    {
        if (!pool.Add(evaluation))
            return;
        fresh.Add(evaluation);
        journal?.Invoke(CutRecords.Write(evaluation));
    }
}
