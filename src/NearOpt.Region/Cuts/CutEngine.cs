namespace NearOpt.Region;

/// <summary>Answers goals by Benders decomposition, without ever solving the whole model.</summary>
/// <param name="plan">The region, decomposed.</param>
/// <param name="services">Its planes are read at once, on the caller's thread.</param>
/// <param name="trial">Null keeps cuts however slow they are.</param>
internal sealed class CutEngine(CutPlan plan, CutServices services, CutTrial? trial) : ISearchEngine
{
    private CostSurface? surface = Open(plan, services.Planes);

    public Answer? Search(Goal goal, Deadline deadline, CancellationToken cancellation) =>
        Run((known, allowance) => new BudgetSearch(plan, known, goal, allowance).Run(), deadline, cancellation);

    public Answer? Cheapen(CostGoal goal, Deadline deadline, CancellationToken cancellation) =>
        Run((known, allowance) => new CostSearch(plan, known, goal, allowance).Run(), deadline, cancellation);

    public void Learn(Answer answer)
    {
        foreach (var evaluation in Evaluations.In(answer))
            surface?.Add(evaluation);
    }

    public void Dispose() { }

    private static CostSurface Open(CutPlan plan, PlaneCache earlier)
    {
        var surface = new CostSurface(plan.Parts, plan.Setup.Solver, plan.Perturbation, earlier.BasisFor(plan.Parts));
        foreach (var evaluation in earlier.For(plan.Parts))
            surface.Add(evaluation);
        return surface;
    }

    private Answer? Run(Func<CostSurface, Allowance, Answer?> task, Deadline deadline, CancellationToken cancellation)
    {
        if (surface is null)
            return null;
        surface.Trim();
        var knownBefore = surface.Known.Count;
        var workBefore = surface.Work;
        var allowance = services.Allow(trial?.NextWorkLimit() ?? long.MaxValue, deadline) with
        {
            Cancellation = cancellation,
        };
        if (task(surface, allowance) is { } answer)
        {
            var lesson = new Evaluations([.. surface.Known.Skip(knownBefore)]);
            return answer with { Lessons = [lesson], Work = Math.Max(1, surface.Work - workBefore) };
        }
        if (deadline.HasPassed)
            return Answer.OutOfTime;
        if (trial?.GivesUpAfterFailure(surface.Work) == true)
            surface = null;
        return null;
    }
}
