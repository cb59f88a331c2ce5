using System.Diagnostics;

namespace NearOpt.Region;

/// <summary>
/// Answers goals without ever solving the whole model. The planes bound the goal from one side and a mix of evaluated
/// designs from the other. Each step evaluates a design between the two answers, which moves one of them, until they
/// meet.
/// </summary>
internal sealed class CutEngine(SearchSetup setup, CutPlan plan, bool isOnTrial) : ISearchEngine
{
    private const double Exact = 1e-6;
    private const int HeadStart = 2,
        MostFailures = 3;
    private CostSurface? surface = new(plan.Parts, setup.Solver, plan.Perturbation);
    private int searches,
        failures;

    public void Learn(Answer answer)
    {
        foreach (var evaluation in answer.Lessons.OfType<Evaluations>().SelectMany(lesson => lesson.All))
            surface?.Add(evaluation);
    }

    public Answer? Search(Goal goal, Deadline deadline, CancellationToken cancellation)
    {
        if (surface is null)
            return null;
        var workLimit = isOnTrial
            ? (long)Math.Min(1e18, (HeadStart + ++searches) * (double)setup.WholeSolveWork)
            : long.MaxValue;
        surface.Trim();
        var (before, workBefore) = (surface.Known.Count, surface.Work);
        if (new Attempt(setup, plan, surface, goal.From(plan.Origin), workLimit, cancellation).Run() is { } answer)
            return answer with
            {
                Lessons = [new Evaluations([.. surface.Known.Skip(before)])],
                Work = surface.Work - workBefore,
            };
        if (isOnTrial && (surface.Work > workLimit || ++failures > MostFailures + searches / 4))
            surface = null;
        return null;
    }

    public void Dispose() { }

    private sealed record Evaluations(ImmutableArray<Evaluation> All) : ILesson;

    private sealed class Attempt(
        SearchSetup setup,
        CutPlan plan,
        CostSurface surface,
        Goal goal,
        long workLimit,
        CancellationToken cancellation
    )
    {
        private readonly long began = Stopwatch.GetTimestamp();
        private readonly int size = plan.Anchor.Design.Length;

        public Answer? Run()
        {
            if (surface.Known.Count == 0 && surface.Evaluate([.. plan.Anchor.Design], workLimit, cancellation) is null)
                return null;
            var inner = new InnerMix(plan.Budget, ValueOf);
            foreach (var evaluation in surface.Known.Prepend(plan.Anchor))
                inner.Add(evaluation);
            using var outer = new OuterLp(surface, OuterModel(), plan.Anchor.Design, setup.Solver);
            var (start, share, landings) = (ValueOf(plan.Anchor.Design), 0.5, 0);
            for (var step = 0; step < 500 + 100 * size && outer.Solve(cancellation); step++)
            {
                var known = inner.Design();
                var (upper, lower) = (ValueOf(known), ValueOf(outer.Design));
                if (Stopwatch.GetElapsedTime(began) > setup.Shape.Settings.TimeLimit)
                    return upper < start
                        ? Finish(known, outer.IsBoxedIn ? double.NegativeInfinity : lower, cutShort: true)
                        : Answer.OutOfTime;

                var hasMet = upper - lower <= Math.Max(Math.Max(Exact, goal.Tolerance) * (start - lower), Noise(known));
                if (hasMet && outer.IsBoxedIn)
                {
                    if (!outer.Widen())
                        return null;
                    continue;
                }

                // An exact search goes on to the vertex itself, whose zeros are zeros and which repeats when it is
                // found again.
                if (hasMet && (goal.Tolerance > 0 || landings++ > 10 + size))
                    return Finish(known, lower, cutShort: false);
                var isLanding =
                    hasMet || (goal.Tolerance == 0 && upper - lower <= 100 * Exact * (start - lower) && step % 2 == 0);
                if (
                    surface.Evaluate(
                        isLanding ? [.. outer.Design] : InnerMix.Between(known, outer.Design, share),
                        workLimit,
                        cancellation
                    )
                    is not { } evaluation
                )
                    return null;
                if (isLanding && evaluation.Cost <= plan.Budget + plan.CostNoise && !outer.IsBoxedIn)
                    return Latest(lower, cutShort: false);
                inner.Add(evaluation);

                // Bolder while the designs stay within the budget. One far beyond it takes many pivots to reach.
                share = Math.Clamp(share * (evaluation.Cost <= plan.Budget ? 1.5 : 0.8), 0.3, 0.9);
            }
            return null;
        }

        private double ValueOf(double[] design) => goal.ValueAt(plan.Axes.PointOf(design));

        // What rounding alone can do to the goal's value.
        private double Noise(double[] design) => 1e-11 * (1 + design.Sum(Math.Abs)) / goal.Normaliser(plan.Axes);

        private LinearModel OuterModel()
        {
            var draft = new ModelDraft(plan.Parts.DesignRows);
            draft.AddVariable(plan.Budget, plan.Budget);
            plan.Parts.AddCostFloor(draft);
            goal.Impose(draft, plan.Axes, goal.Normaliser(plan.Axes));
            return draft.Build();
        }

        // Solving the mix's dispatch gives the cheapest way to run that design, and saves storing a solution per
        // evaluation.
        private Answer? Finish(double[] design, double bound, bool cutShort) =>
            surface.Evaluate(design, long.MaxValue, cancellation) is { IsFeasible: true }
                ? Latest(bound, cutShort)
                : null;

        private Answer? Latest(double bound, bool cutShort) =>
            Answer.Check(setup.Shape, Verifier.Tidy(setup.Shape.Constrained, surface.LatestSolution()))
                is { Status: SearchStatus.Solved } answer
                ? answer with
                {
                    Bound = bound,
                    IsCutShort = cutShort,
                }
                : null;
    }
}
