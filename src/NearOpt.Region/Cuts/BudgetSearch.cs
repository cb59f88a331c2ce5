namespace NearOpt.Region;

/// <summary>
/// One search by cuts, with in-out stabilisation. The master bounds the goal from outside, and a mix of evaluated
/// designs from inside. Each step evaluates a design between the two answers, which moves one of them, until they meet.
/// </summary>
internal sealed class BudgetSearch
{
    // Once the bounds are within this share of the gain, an exact search tries the master's own vertex, whose zeros are
    // zeros and which repeats when it is found again. A vertex takes about one try for each variable.
    private const double Exact = 1e-5;
    private const int SpareTries = 10;

    // From this share of the gain on, every other step is such a try.
    private const double Near = 1e-4;

    // What rounding alone can do to the goal's value, as a share of the design's size.
    private const double Rounding = 1e-11;

    // The rest of a time limit is for solving the best design's dispatch.
    private const double SearchingTime = 0.8;

    // The step towards the master's answer grows while the designs stay within the budget, and shrinks otherwise. A
    // design far beyond it takes many pivots to reach.
    private const double FirstStep = 0.5;
    private const double ShortestStep = 0.15;
    private const double LongestStep = 0.6;
    private const double StepGrowth = 1.5;
    private const double StepShrinkage = 0.8;

    private readonly CutPlan plan;
    private readonly CostSurface surface;
    private readonly Goal goal;
    private readonly Allowance whole;
    private readonly Allowance searching;
    private readonly InnerMix inner;
    private readonly double normaliser;
    private readonly double start;

    public BudgetSearch(CutPlan plan, CostSurface surface, Goal goal, Allowance allowance)
    {
        this.plan = plan;
        this.surface = surface;
        this.goal = goal.From(plan.Origin);
        whole = allowance;
        searching = allowance with { Deadline = new(SearchingTime * allowance.Deadline.Left) };
        inner = new(plan.Budget, plan.CostNoise, ValueOf);
        normaliser = goal.Normaliser(plan.Axes);
        start = ValueOf(plan.Anchor.Design);
    }

    // A design that overspends by the whole room again gives a deep plane long before its dispatch is solved.
    private double Cutoff => plan.Budget + plan.Room;

    /// <summary>Null when the cuts stall or fail, or the allowance runs out before any gain.</summary>
    public Answer? Run()
    {
        // Only a feasible design is sure to give the simplex its first basis.
        if (!surface.HasBasis && surface.Evaluate(plan.Anchor.Design, searching) is null)
            return null;
        // Planes from another run hold everywhere, but their designs may break this region's limits.
        foreach (var evaluation in surface.Known.Where(plan.Parts.Allows).Prepend(plan.Anchor))
            inner.Add(evaluation);

        var draft = Master.Draft(plan.Parts, plan.Budget, plan.Budget);
        goal.Impose(draft, plan.Axes, normaliser);
        using var master = new Master(surface, draft, plan.Anchor.Design, plan.Setup.Solver);
        return Converge(master);
    }

    private Answer? Converge(Master master)
    {
        var size = plan.Anchor.Design.Length;
        var stepLength = FirstStep;
        var triesLeft = goal.Tolerance > 0 ? 0 : size + SpareTries;
        for (var step = 0; step < CutRules.MostSteps(size) && master.Solve(whole.Cancellation); step++)
        {
            var best = inner.Design();
            var gap = GapBetween(best, master.Design);
            whole.BoundGap?.Report(gap);
            var hasMet = gap <= Math.Max(Exact, goal.Tolerance);
            if (hasMet && !master.IsBoxedIn && triesLeft-- <= 0)
                return Finish(best, master);

            var triesVertex = hasMet || (goal.Tolerance == 0 && gap <= Near && step % 2 == 0);
            var next = triesVertex ? master.Design : InnerMix.Between(best, master.Design, stepLength);
            if (searching.Deadline.HasPassed || surface.Evaluate(next, searching, Cutoff) is not { } evaluation)
                return searching.Deadline.HasPassed && ValueOf(best) < start
                    ? Finish(best, master, isCutShort: true)
                    : null;
            inner.Add(evaluation);
            var isInside = evaluation.Cost <= plan.Budget + plan.CostNoise;
            stepLength *= isInside ? StepGrowth : StepShrinkage;
            stepLength = Math.Clamp(stepLength, ShortestStep, LongestStep);

            var isVertexInside = triesVertex && isInside;
            if (isVertexInside && !master.IsBoxedIn)
                return Finish(evaluation.Design, master);
            if (!isVertexInside && (!hasMet || master.IsCutOffBy(evaluation)))
                continue;

            // The master would offer this vertex again.
            if (!master.IsBoxedIn)
                triesLeft = 0;
            else if (!master.Widen())
                return null;
        }
        return null;
    }

    private double ValueOf(double[] design) => goal.ValueAt(plan.Axes.PointOf(design));

    // As a share of the most that the search may gain.
    private double GapBetween(double[] inside, double[] outside)
    {
        var gap = ValueOf(inside) - ValueOf(outside);
        var noise = Rounding * (1 + inside.Sum(Math.Abs)) / normaliser;
        return gap <= noise ? 0 : gap / Math.Max(gap, start - ValueOf(outside));
    }

    private Answer? Finish(double[] design, Master master, bool isCutShort = false)
    {
        if (plan.Realise(surface, design, whole) is not { } answer)
            return null;
        answer = answer with { IsCutShort = isCutShort, HasReachedLimit = isCutShort };
        return master.IsBoxedIn
            ? answer
            : answer with
            {
                Bound = ValueOf(master.Design),
                BudgetWorth = master.CostPrice * plan.Room / normaliser,
            };
    }
}
