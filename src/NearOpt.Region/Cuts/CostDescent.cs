namespace NearOpt.Region;

/// <summary>
/// Finds the cheapest design that meets some rows. The master bounds its cost from below, and each step evaluates a
/// design between the incumbent and the master's.
/// </summary>
/// <param name="surface">Evaluates the designs.</param>
/// <param name="solver">Solves the master.</param>
/// <param name="rows">From <see cref="Master.Draft"/>, with any further rows on the design.</param>
/// <param name="accuracy">How much more than the least a design of a given cost may cost.</param>
internal sealed class CostDescent(
    CostSurface surface,
    ISolverBackend solver,
    ModelDraft rows,
    Func<double, double> accuracy
)
{
    private const double StepLength = 0.4;

    // Within this many times the accuracy, every other step tries the master's own vertex.
    private const double Near = 1000;

    // A gap that has not narrowed for this long is down to the tolerances of the master and the dispatch.
    private const int MostIdleSteps = 8;

    // Keeps the master bounded until it has a plane under the cost.
    private const double LeastCost = -1e15;

    private readonly LinearModel allowed = rows.Build();
    private Evaluation? incumbent;
    private double narrowestGap = double.PositiveInfinity;
    private int idleSteps;

    /// <summary>How far the bounds were apart at the latest step, as a share of the cost.</summary>
    public double BoundGap { get; private set; } = 1;

    /// <summary>Goes on from the best design so far, as <see cref="Run"/> does.</summary>
    public Evaluation? Resume(Allowance allowance) => incumbent is null ? null : Run(incumbent.Design, allowance);

    /// <summary>Null if there is none, the cuts stall or fail, or the allowance runs out.</summary>
    /// <param name="first">The design to try first. If it breaks the rows, it gives only its plane.</param>
    /// <param name="allowance">Binds every evaluation.</param>
    public Evaluation? Run(double[] first, Allowance allowance)
    {
        var draft = new ModelDraft(allowed);
        draft.Costs[first.Length] = 1;
        draft.Lower[first.Length] = LeastCost;
        using var master = new Master(surface, draft, first, solver);
        if (!Try(first, double.PositiveInfinity, allowance))
            return null;

        for (var step = 1; step < CutRules.MostSteps(first.Length) && master.Solve(allowance.Cancellation); step++)
        {
            if (incumbent is null)
            {
                if (!Try(master.Design, double.PositiveInfinity, allowance))
                    return null;
                continue;
            }

            var gap = incumbent.Cost - master.Cost;
            BoundGap = gap / Math.Max(gap, Math.Abs(incumbent.Cost));
            allowance.BoundGap?.Report(BoundGap);
            var isNear = gap <= Near * accuracy(incumbent.Cost);
            CountIdleSteps(gap);
            if (gap <= accuracy(incumbent.Cost) || (isNear && idleSteps > MostIdleSteps))
            {
                if (!master.IsBoxedIn)
                    return incumbent;
                narrowestGap = double.PositiveInfinity;
                if (!master.Widen())
                    return null;
                continue;
            }

            var next = InnerMix.Between(incumbent.Design, master.Design, isNear && step % 2 == 1 ? 1 : StepLength);
            if (idleSteps > MostIdleSteps + first.Length || !Try(next, incumbent.Cost + gap, allowance))
                return null;
        }
        return null;
    }

    private bool Try(double[] design, double cutoff, Allowance allowance)
    {
        if (allowance.Deadline.HasPassed || surface.Evaluate(design, allowance, cutoff) is not { } evaluation)
            return false;
        var isCheaper = evaluation.Cost < (incumbent?.Cost ?? double.PositiveInfinity);
        if (isCheaper && Verifier.FaultOf(allowed, [.. evaluation.Design, evaluation.Cost]) is null)
            incumbent = evaluation;
        return true;
    }

    private void CountIdleSteps(double gap)
    {
        idleSteps = gap < narrowestGap ? 0 : idleSteps + 1;
        narrowestGap = Math.Min(narrowestGap, gap);
    }
}
