using System.Numerics.Tensors;

namespace NearOpt.Benders;

/// <summary>Solves all subproblems for a design, which gives its total cost and a cut for each block.</summary>
internal sealed class Evaluator
{
    private readonly Decomposition parts;
    private readonly ImmutableArray<SubproblemSolver> solvers;
    private readonly Action<Evaluation> evaluated;

    /// <param name="parts">The model, decomposed.</param>
    /// <param name="solver">Solves a subproblem from cold.</param>
    /// <param name="tuning">For the simplex.</param>
    /// <param name="inherited">A basis for each block to start from; empty for none.</param>
    /// <param name="evaluated">Hears of each evaluation.</param>
    public Evaluator(
        Decomposition parts,
        ISolverBackend solver,
        BendersTuning tuning,
        ImmutableArray<SavedBasis?> inherited,
        Action<Evaluation> evaluated
    )
    {
        this.parts = parts;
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
    /// <param name="wanted">The design, which is tidied.</param>
    /// <param name="cutoff">It may stop once the total cost is proven to be above this.</param>
    /// <param name="limits">Bind all subproblems together.</param>
    public (Termination Ending, Evaluation? Evaluation) Evaluate(double[] wanted, double cutoff, Limits limits)
    {
        limits.Cancellation.ThrowIfCancellationRequested();
        if (limits.IsOutOfTime || limits.Work <= 0)
            return (Termination.StoppedBy(limits.IsOutOfTime ? SolveLimit.Time : SolveLimit.Work), null);

        var design = Tidy(wanted);
        var cost = parts.HeldCost + TensorPrimitives.Dot(parts.DesignModel.Costs.AsSpan(), design);
        var workBefore = Work;
        var cuts = new List<Cut>();
        var ending = Termination.Optimal;
        for (var block = 0; block < solvers.Length && ending.IsOptimal; block++)
        {
            var leastOfRest = parts.Subproblems.Skip(block + 1).Sum(later => later.LeastCost);
            (ending, var cut) = solvers[block]
                .Solve(design, cutoff - cost - leastOfRest, limits.Less(Work - workBefore));
            if (cut is null)
                return (ending, null);
            cuts.Add(cut);
            cost += ending.IsOptimal ? ending.Bound!.Value : double.PositiveInfinity;
        }

        var evaluation = new Evaluation(parts.Fingerprint, design, cost, [.. cuts]);
        evaluated(evaluation);
        return (ending, evaluation);
    }

    /// <summary>The whole solution of the latest evaluation, which must have been solved.</summary>
    public double[] SolutionOf(Evaluation latest) => parts.Join(latest.Design, solvers.Select(solver => solver.Values));

    private double[] Tidy(double[] design)
    {
        var bounds = parts.DesignModel;
        var tidy = new double[design.Length];
        for (var k = 0; k < design.Length; k++)
        {
            var value = Math.Abs(design[k]) < Tolerances.Zero ? 0 : design[k];
            tidy[k] = Math.Max(bounds.Lower[k], Math.Min(bounds.Upper[k], value));
        }
        return tidy;
    }
}
