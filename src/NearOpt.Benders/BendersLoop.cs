namespace NearOpt.Benders;

/// <summary>
/// The Benders loop. The master bounds the objective from below, and the incumbent from above. Each step evaluates a
/// design between the two, which moves one of them, until they meet.
/// </summary>
internal sealed class BendersLoop(
    MasterProblem problem,
    Master master,
    Stabiliser stabiliser,
    Evaluator evaluator,
    Incumbent incumbent,
    BendersTuning tuning
)
{
    private readonly long workBefore = evaluator.Work;

    private int steps;
    private int stepsSinceMet;

    // The stall rule: the gap has not narrowed for a while, or the master would offer a vertex again.
    private double narrowestGap = double.PositiveInfinity;
    private int idleSteps;
    private bool wasCutOff;
    private bool isVertexSpent;

    private (int Step, double Gap) clearProgress = (0, double.PositiveInfinity);

    // The latest master that bounded the objective.
    private double? bound;
    private double budgetPrice;
    private ImmutableArray<double> duals = [];

    // Rounding can lower a large master's objective from one step to the next, so the best bound so far counts.
    private double Lower => master.IsBoxedIn ? master.Value : Math.Max(master.Value, bound ?? master.Value);

    private double Gap => incumbent.Value - Lower;

    private double AllowedGap => problem.AllowedGap(master.Value, master.BudgetPrice);

    private int Patience => master.Design.Length + tuning.SpareSteps;

    // A large design's vertex is seldom reached at all.
    private int StepsToVertex => stabiliser.UsesLevels ? tuning.SpareSteps : Patience;

    /// <param name="limits">Bind the whole loop.</param>
    /// <param name="progress">Hears at each step how far the bounds are apart, as a share.</param>
    public BendersResult Run(Limits limits, IProgress<double>? progress)
    {
        while (true)
        {
            if (master.Solve(limits) is { IsOptimal: false } noMaster)
                return End(noMaster);
            progress?.Report(Gap > 0 ? Gap / Math.Max(Gap, Math.Abs(problem.Reference - master.Value)) : 0);
            if (Judge() is { } ending)
                return End(ending);
            if (Gap <= AllowedGap && master.IsBoxedIn)
            {
                if (!Widen())
                    return End(Termination.Failure("the master's design grows without end"));
                continue;
            }

            var isVertex = TriesVertex();
            var candidate = isVertex ? master.Design : stabiliser.Candidate(incumbent, master.Design, Gap);
            var spent = master.Work + stabiliser.Work + evaluator.Work - workBefore;
            var (outcome, evaluation) = evaluator.Evaluate(candidate, TooDear(candidate), limits.Less(spent));
            if (evaluation is null)
                return End(outcome);

            double[] design = [.. evaluation.Design, .. candidate[evaluation.Design.Length..]];
            Learn(design, evaluation.Cost);
            if (isVertex && evaluation.Cost <= master.Cost + problem.CostNoise && !master.IsBoxedIn)
                return End(Termination.Optimal) with { Design = design, Cost = evaluation.Cost };
            wasCutOff = master.IsCutOffBy(evaluation) || (!isVertex && stabiliser.IsLevelling);
            isVertexSpent = isVertex && !wasCutOff;
        }
    }

    // Null while there is more to do.
    private Termination? Judge()
    {
        idleSteps = Gap < narrowestGap || wasCutOff ? 0 : idleSteps + 1;
        narrowestGap = Math.Min(narrowestGap, Gap);
        var isStalled =
            idleSteps > tuning.SpareSteps
            || steps > tuning.MostVertices * Patience
            || (isVertexSpent && (Gap <= AllowedGap || !CanStabilise));
        if (!master.IsBoxedIn)
        {
            (bound, budgetPrice, duals) = (Lower, master.BudgetPrice, master.Duals);
            if (bound > problem.Cutoff)
                return Termination.StoppedBy(SolveLimit.Cutoff);
            if (Gap <= AllowedGap && (!problem.EndsAtVertex || isStalled || stepsSinceMet++ >= StepsToVertex))
                return Termination.Optimal;
        }
        if (problem.MayBeDropped && IsCreeping())
            return Termination.Failure("its bounds closed too slowly");
        return isStalled && Gap > AllowedGap ? Termination.Failure("the bounds stalled before they met") : null;
    }

    private bool IsCreeping()
    {
        if (Gap <= tuning.ClearProgress * clearProgress.Gap)
            clearProgress = (steps, Gap);
        return steps - clearProgress.Step > tuning.CreepingSteps;
    }

    private bool CanStabilise => problem.IsStabilised && incumbent.Design is not null;

    private bool TriesVertex()
    {
        var isNear = Gap <= AllowedGap || (steps % 2 == 0 && Gap <= tuning.NearGap * AllowedGap);
        return !CanStabilise || (problem.EndsAtVertex && isNear);
    }

    // Where cost counts, a design is too dear once its objective is as far above the incumbent's as the bound is below.
    private double TooDear(double[] candidate)
    {
        var unpriced = incumbent.Value + Gap - problem.ValueOf(candidate, cost: 0);
        return problem.CostWeight > 0 ? Math.Min(problem.TooDear, unpriced / problem.CostWeight) : problem.TooDear;
    }

    private void Learn(double[] design, double cost)
    {
        var before = incumbent.Value;
        incumbent.Consider((design, cost));
        stabiliser.Learn(incumbent.Value < before && cost <= problem.Budget + problem.CostNoise);
        steps++;
    }

    private bool Widen()
    {
        (narrowestGap, isVertexSpent) = (double.PositiveInfinity, false);
        return master.Widen();
    }

    private BendersResult End(Termination ending) =>
        new(ending with { Bound = bound })
        {
            Design = incumbent.Design,
            Cost = incumbent.Cost,
            BudgetPrice = budgetPrice,
            Duals = duals,
        };
}
