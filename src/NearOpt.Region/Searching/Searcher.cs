using System.Diagnostics;

namespace NearOpt.Region;

/// <summary>
/// One worker's way to an answer: by cuts while they pay, otherwise by solving the whole model, and once more from
/// scratch before a search is given up.
/// </summary>
internal sealed class Searcher(SearchSetup setup) : IDisposable
{
    // The first searches by cuts are the dearest, since they lay the planes that later ones use.
    private const int HeadStart = 2,
        MostFailures = 3;

    private readonly RegionSettings settings = setup.Shape.Settings;
    private readonly WholeModelSearcher whole = new(setup);
    private readonly AlgorithmChoice choice = new(setup);
    private readonly KnownSolutions? known = setup.Shape.Model.HasIntegers ? new(setup.Anchor) : null;
    private CutSearcher? cuts = setup.Cuts is { } plan ? new(setup, plan) : null;
    private int cutSearches,
        cutFailures;

    private long WholeSolveWork => CutPlan.WholeSolveWork(setup.Shape.Constrained, setup.OptimumIterations);

    /// <summary>Takes in what another worker found.</summary>
    public void Learn(Answer answer)
    {
        known?.Add(answer);
        cuts?.Learn(answer);
    }

    public Answer Search(Goal goal, CancellationToken cancellation)
    {
        var began = Stopwatch.GetTimestamp();
        var answer = ByDive(goal, cancellation)
            ?? ByCuts(goal, cancellation)
            ?? ByWholeModel(goal, began, cancellation);
        known?.Add(answer);
        return answer with
        {
            Seconds = Stopwatch.GetElapsedTime(began).TotalSeconds,
            Work = answer.Work > 0 ? answer.Work : WholeSolveWork,
        };
    }

    public void Dispose() => whole.Dispose();

    private Answer? ByDive(Goal goal, CancellationToken cancellation)
    {
        if (known is null || goal.Tolerance <= 0 || Dive.Run(setup, goal, cancellation) is not { } dived)
            return null;
        if (Dive.Suffices(dived, goal, setup.Shape))
            return dived;
        known.Add(dived);
        return null;
    }

    private Answer? ByCuts(Goal goal, CancellationToken cancellation)
    {
        if (cuts is null)
            return null;
        var isChosen = settings.Resolve == ResolveMode.Cuts;
        var allowance = isChosen
            ? long.MaxValue
            : (long)Math.Min(1e18, (HeadStart + ++cutSearches) * (double)WholeSolveWork);
        var answer = cuts.Search(goal, allowance, cancellation);
        if (answer is null && !isChosen && (cuts.Work > allowance || ++cutFailures > MostFailures + cutSearches / 4))
            cuts = null;
        return answer;
    }

    private Answer ByWholeModel(Goal goal, long began, CancellationToken cancellation)
    {
        var start = known?.BestFor(goal);
        var (answer, result) = (Answer.OutOfTime, new SolveResult(SolveStatus.LimitReached));
        foreach (var attempt in choice.Attempts(goal))
        {
            if (TimeLeft(began) <= TimeSpan.Zero)
                return Answer.OutOfTime;
            (answer, result) = whole.Search(
                goal,
                attempt with
                {
                    Request = attempt.Request with { TimeLimit = TimeLeft(began) },
                },
                start,
                cancellation
            );
            choice.Record(attempt, result);
            if (attempt.Request.IterationLimit is null || answer is { Status: SearchStatus.Solved, IsCutShort: false })
                break;
        }
        return result.Status == SolveStatus.LimitReached || answer is { Status: SearchStatus.Solved, IsCutShort: false }
            ? answer
            : Better(goal, answer, whole.Retry(goal, new() { TimeLimit = settings.TimeLimit }, start, cancellation));
    }

    private TimeSpan? TimeLeft(long began) => settings.TimeLimit - Stopwatch.GetElapsedTime(began);

    private static Answer Better(Goal goal, Answer first, Answer second) =>
        first.Status == SearchStatus.Solved
        && (
            second.Status != SearchStatus.Solved
            || (second.IsCutShort && goal.ValueAt(first.Point.AsSpan()) < goal.ValueAt(second.Point.AsSpan()))
        )
            ? first
            : second;
}
