namespace NearOpt.Region;

/// <summary>
/// Has the solver solve the whole model, and once more with care before a search is given up. It never declines.
/// </summary>
internal sealed class WholeModelEngine(SearchSetup setup, IAlgorithmChoice algorithm) : ISearchEngine
{
    // With a goal this many times its gain, a MILP's usual gap of 1e-4 is a hundredth of the gain.
    private const double MostValuePerGain = 100;
    private const double MostGainLeft = 1e-2;

    // Proving that there is next to nothing to gain can take hours.
    private const int MostNodesToSharpen = 1000;

    private readonly BudgetedModel model = new(setup);
    private readonly KnownSolutions? starts = setup.Shape.Model.HasIntegers ? new(setup.Anchor) : null;

    public Answer Search(Goal goal, Deadline deadline, CancellationToken cancellation)
    {
        var answer = Solve(goal, starts?.BestFor(goal), deadline, cancellation);
        if (HasConstantEatenGap(goal, answer) && !deadline.HasPassed)
        {
            var sharp = model.Sharpen(goal with { NodeLimit = MostNodesToSharpen }, answer, deadline, cancellation);
            if (sharp.IsSolved && goal.ValueAt(sharp.Point) <= goal.ValueAt(answer.Point))
                answer = sharp with { IsCutShort = false, Bound = Math.Max(answer.Bound, sharp.Bound) };
        }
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

    // A large part of an axis can be all but constant, such as a lower bound or a sum that a row defines.
    private bool HasConstantEatenGap(Goal goal, Answer answer)
    {
        if (!setup.Shape.Model.HasIntegers || !goal.IsLinear || !answer.IsComplete)
            return false;
        var value = goal.ValueAt(answer.Point);
        var mostGain = goal.ValueAt(setup.Anchor.Point) - answer.Bound;
        var noise = Verifier.IntegerTolerance / goal.Normaliser(setup.Shape.Axes);
        var allowed = Math.Max(noise, Math.Max(goal.Tolerance, MostGainLeft) * mostGain);
        return Math.Abs(value) > MostValuePerGain * mostGain && value - answer.Bound > allowed;
    }

    private static Answer Better(Goal goal, Answer first, Answer second)
    {
        if (!first.IsSolved || second.IsComplete)
            return second;
        return !second.IsSolved || goal.ValueAt(first.Point) < goal.ValueAt(second.Point) ? first : second;
    }
}
