namespace NearOpt.Benders;

/// <summary>Solves all subproblems for a design, which gives its total cost and a cut for each block.</summary>
internal sealed class Evaluator
{
    private readonly Decomposition parts;
    private readonly CutPool pool;
    private readonly int threads;

    // A round begins where the last one stopped, so that every block gets its turn.
    private int first;
    private readonly ImmutableArray<SubproblemSolver> solvers;
    private readonly Action<Evaluation> evaluated;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="pool">The cuts so far, which it only reads.</param>
    /// <param name="solver">Solves a subproblem from cold.</param>
    /// <param name="tuning">Gives the threads, and the simplex its settings.</param>
    /// <param name="inherited">A basis for each block to start from; empty for none.</param>
    /// <param name="evaluated">Hears of each evaluation.</param>
    public Evaluator(
        Decomposition parts,
        CutPool pool,
        ISolverBackend solver,
        BendersTuning tuning,
        ImmutableArray<SavedBasis?> inherited,
        Action<Evaluation> evaluated
    )
    {
        this.parts = parts;
        this.pool = pool;
        threads = tuning.Threads;
        this.evaluated = evaluated;
        solvers =
        [
            .. parts.Subproblems.Select(
                (_, block) => new SubproblemSolver(parts, block, solver, tuning, inherited.ElementAtOrDefault(block))
            ),
        ];
    }

    public long Work => solvers.Sum(solver => solver.Work);

    public ImmutableArray<SavedBasis?> Bases => [.. solvers.Select(solver => solver.Basis)];

    /// <summary>There is an evaluation unless a subproblem fails, or time or work runs out.</summary>
    /// <param name="wanted">The design, which is tidied. Any further values are left out.</param>
    /// <param name="cutoff">It may stop once the total cost is proven to be above this.</param>
    /// <param name="limits">Bind all subproblems together.</param>
    public (Termination Ending, Evaluation? Evaluation) Evaluate(double[] wanted, double cutoff, Limits limits)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        if (limits.IsOutOfTime || limits.Work <= 0)
            return (Termination.StoppedBy(limits.IsOutOfTime ? SolveLimit.Time : SolveLimit.Work), null);

        var design = Tidy(wanted);

        var floors = solvers.Length > 1 ? pool.LeastCosts(parts, design) : [0];
        var workBefore = Work;
        var cuts = new List<Cut>();
        var ending = Termination.Optimal;
        Termination? failure = null;

        // The round ends as soon as the blocks so far cut the design off.
        var order = Enumerable.Range(first, solvers.Length).Select(block => block % solvers.Length);
        foreach (var wave in order.Chunk(threads).TakeWhile(_ => ending.IsOptimal))
        {
            var left = limits.Less(Work - workBefore);
            var results = InParallel(wave, block => solvers[block].Solve(design, RoomFor(block), left));
            foreach (var (block, (own, found)) in wave.Zip(results))
            {
                if (found.Count == 0 && own.Reason != SolveStatus.Failed)
                    return (own, null);
                if (found.Count == 0)
                {
                    failure = own;
                    continue;
                }

                cuts.AddRange(found);
                floors[block] = own.Bound ?? floors[block];
                ending = own.IsOptimal ? ending : own;
                first = (block + 1) % solvers.Length;
            }
        }

        // A block that has failed is not missed where another cuts the design off.
        if (failure is not null && ending.IsOptimal)
            return (failure, null);

        var total = ending.IsOptimal
            ? parts.Totals.Max(sum => sum.Of(design) + sum.Blocks.Sum(block => floors[block]))
            : double.PositiveInfinity;
        var evaluation = new Evaluation(parts.Fingerprint, design, total, [.. cuts]);
        evaluated(evaluation);
        return (ending, evaluation);

        double RoomFor(int block)
        {
            var sum = parts.Totals.First(own => own.Blocks.Contains(block));
            return cutoff - sum.Of(design) - sum.Blocks.Where(other => other != block).Sum(other => floors[other]);
        }
    }

    /// <summary>
    /// The whole solution of the latest evaluation, which must have been solved, with a design that fits it.
    /// </summary>
    public double[] SolutionWith(double[] design) => parts.Join(design, solvers.Select(solver => solver.Values));

    /// <summary>The latest evaluation's design without its <see cref="IdleCapacity"/>.</summary>
    public double[] Shrink(double[] design, ISolverBackend solver, Limits limits)
    {
        var idle = new IdleCapacity(parts, design);
        if (!idle.HasAny)
            return design;
        foreach (var (subproblem, own) in parts.Subproblems.Zip(solvers))
            idle.Keep(subproblem, own.ScaledValues);
        return idle.Remove(solver, limits);
    }

    // In order. An error reaches the caller as it was thrown.
    private static T[] InParallel<T>(int[] blocks, Func<int, T> solve)
    {
        var others = blocks.Skip(1).Select(block => Task.Run(() => solve(block))).ToArray();
        try
        {
            return [solve(blocks[0]), .. others.Select(task => task.GetAwaiter().GetResult())];
        }
        finally
        {
            Task.WhenAny(Task.WhenAll(others)).Wait();
        }
    }

    private double[] Tidy(double[] design)
    {
        var bounds = parts.DesignModel;
        var tidy = new double[bounds.VariableCount];
        for (var k = 0; k < tidy.Length; k++)
        {
            var value = Math.Abs(design[k]) < Tolerances.Zero ? 0 : design[k];
            tidy[k] = Math.Max(bounds.Lower[k], Math.Min(bounds.Upper[k], value));
        }
        return tidy;
    }
}
