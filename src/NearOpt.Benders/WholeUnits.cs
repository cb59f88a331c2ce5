namespace NearOpt.Benders;

/// <summary>
/// Solves a problem that has integers. The relaxation gathers the cuts. A MILP over those cuts then chooses the
/// integers, and the loop finds the rest of the design, which adds the cuts that the MILP lacked.
/// </summary>
/// <param name="parts">The model, decomposed.</param>
/// <param name="pool">The cuts, which grow as it goes.</param>
/// <param name="solver">Solves the MILP.</param>
/// <param name="solveRelaxed">Runs the loop on a problem, whose integers it relaxes.</param>
internal sealed class WholeUnits(
    Decomposition parts,
    CutPool pool,
    ISolverBackend solver,
    Func<MasterProblem, BendersResult> solveRelaxed
)
{
    // In allowed gaps: how near to the MILP's bound its rounds come, and how near to a bound on all designs the result
    // must be. The relaxation gives that bound at first, and it is short by what rounding costs.
    private const double RoundingGap = 1;
    private const double ProvenGap = 3;

    private const int MostRounds = 30;

    private static readonly Termination Unproven = Termination.Failure("no whole design was proven good enough");

    private BendersResult best = new(Unproven);
    private double value = double.PositiveInfinity;

    /// <summary>
    /// With a reserve, the budget's price in the relaxation is put on the cost, so that rounding trades the two as the
    /// relaxation did. The result has a bound only without such a price.
    /// </summary>
    public BendersResult Solve(MasterProblem problem, Limits limits)
    {
        var budget = problem.Budget - problem.Reserve;
        var relaxed = solveRelaxed(problem with { Budget = budget, RemovesRemnants = false });
        if (!relaxed.Termination.IsOptimal)
            return new(relaxed.Termination);

        var (bound, price) = (relaxed.Termination.Bound!.Value, problem.Reserve > 0 ? relaxed.BudgetPrice : 0);
        var priced = problem with
        {
            CostWeight = problem.CostWeight + price,
            AbsoluteGap = problem.AllowedGap(bound, relaxed.BudgetPrice),
            RelativeGap = 0,
            CostGap = 0,
        };
        var whole = Round(priced, relaxed.Design!, price > 0 ? bound + price * budget : bound, limits);
        whole = whole with { Duals = [] };
        return price > 0 ? whole with { Termination = whole.Termination with { Bound = null } } : whole;
    }

    // First among the neighbours of the relaxed design, where the cuts are good, and then among all designs.
    private BendersResult Round(MasterProblem problem, double[] relaxed, double bound, Limits limits)
    {
        var ending = Improve(Around(problem, relaxed), RoundingGap, relaxed, limits);
        if (value - bound > ProvenGap * problem.AbsoluteGap && ending.Limit is not (SolveLimit.Time or SolveLimit.Work))
        {
            ending = Improve(problem, ProvenGap, relaxed, limits);
            bound = Math.Max(bound, ending.Bound ?? bound);
        }

        var isProven = value - bound <= ProvenGap * problem.AbsoluteGap;
        return best with { Termination = (isProven ? Termination.Optimal : ending) with { Bound = bound } };
    }

    // Until the best design is within so many allowed gaps of the MILP's bound, which the ending gives.
    private Termination Improve(MasterProblem problem, double gaps, double[] centre, Limits limits)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            using var master = new Master(parts, problem, pool, centre, solver);
            var chosen = master.SolveWhole(gaps * problem.AbsoluteGap / 2, limits);
            if (!chosen.IsOptimal || value - chosen.Bound <= gaps * problem.AbsoluteGap)
                return chosen;
            if (chosen.Bound > problem.Cutoff)
                return Termination.StoppedBy(SolveLimit.Cutoff);

            var held = solveRelaxed(
                Around(problem, Rounded(problem, master.Design)) with
                {
                    Cutoff = value,
                    AbsoluteGap = RoundingGap * problem.AbsoluteGap / 2,
                }
            );
            if (held.Design is { } design && problem.ValueOf(design, held.Cost) < value)
                (best, value) = (held, problem.ValueOf(design, held.Cost));
            if (held.Termination.Limit is SolveLimit.Time or SolveLimit.Work)
                return held.Termination with { Bound = chosen.Bound };
        }

        return Unproven;
    }

    private static double[] Rounded(MasterProblem problem, double[] design) =>
        [.. design.Select((size, k) => problem.Integers.Contains(k) ? Math.Round(size) : size)];

    // Each integer is held between the whole numbers on either side of a design's value.
    private static MasterProblem Around(MasterProblem problem, double[] design)
    {
        var draft = new ModelDraft(problem.Model);
        foreach (var k in problem.Integers)
        {
            draft.Lower[k] = Math.Max(draft.Lower[k], Math.Floor(design[k] + Tolerances.Integrality));
            draft.Upper[k] = Math.Min(draft.Upper[k], Math.Ceiling(design[k] - Tolerances.Integrality));
        }

        return problem with
        {
            Model = draft.Build(),
        };
    }
}
