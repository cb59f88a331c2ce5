namespace NearOpt.Region;

/// <summary>
/// Has the solver solve the whole model, and once more with care before a search is given up. It never declines.
/// </summary>
internal sealed class WholeModelEngine(SearchSetup setup, IAlgorithmChoice algorithm) : ISearchEngine
{
    private readonly BudgetedModel model = new(setup);
    private readonly KnownSolutions? starts = setup.Shape.Model.HasIntegers ? new(setup.Anchor) : null;

    public Answer Search(Goal goal, Deadline deadline, CancellationToken cancellation)
    {
        var answer = Solve(goal, starts?.BestFor(goal), deadline, cancellation);
        Learn(answer);
        return answer;
    }

    public Answer Cheapen(CostGoal goal, Deadline deadline, CancellationToken cancellation)
    {
        using var solve = new CostSolve(setup, goal, deadline, cancellation);
        return solve.Run();
    }

    public void Learn(Answer answer) => starts?.Add(answer);

    public void Dispose() => model.Dispose();

    private Answer Solve(Goal goal, Answer? start, Deadline deadline, CancellationToken cancellation)
    {
        var answer = Answer.OutOfTime;
        var hasReachedLimit = true;
        foreach (var attempt in algorithm.Attempts(goal))
        {
            if (deadline.HasPassed)
                return Answer.OutOfTime;
            var timed = attempt with { Request = attempt.Request with { TimeLimit = deadline.Left } };
            (answer, var result) = model.Search(goal, timed, start, cancellation);
            algorithm.Record(attempt, result);
            hasReachedLimit = result.Status == SolveStatus.LimitReached;
            if (answer.IsComplete)
                return answer;
        }
        return hasReachedLimit ? answer : Better(goal, answer, model.Retry(goal, start, cancellation));
    }

    private static Answer Better(Goal goal, Answer first, Answer second)
    {
        if (!first.IsSolved || second.IsComplete)
            return second;
        return !second.IsSolved || goal.ValueAt(first.Point) < goal.ValueAt(second.Point) ? first : second;
    }
}
