namespace NearOpt.Region;

/// <summary>One worker's engines, which get each query in turn until one answers it.</summary>
/// <param name="model">As written.</param>
/// <param name="engines">The last takes every query.</param>
/// <param name="benders">Holds the cuts of whichever engine makes any.</param>
/// <param name="log">Hears what each engine did.</param>
internal sealed class Searcher(LinearModel model, IEngine[] engines, BendersSolver? benders, EngineLog log)
    : IDisposable
{
    /// <summary>Takes in what another worker found.</summary>
    public void Learn(Answer answer, CutPool cuts)
    {
        benders?.Merge(cuts);
        Array.ForEach(engines, engine => engine.Learn(answer));
    }

    /// <inheritdoc cref="BendersSolver.TakeNewCuts"/>
    public CutPool TakeNewCuts() => benders?.TakeNewCuts() ?? new();

    /// <summary>
    /// The ending of the last engine asked, with the best solution of any, and the time and work of all.
    /// </summary>
    public Answer Ask(Query query, Limits limits)
    {
        Answer? best = null;
        var (seconds, work) = (0.0, 0L);
        foreach (var engine in engines.Where(engine => engine.Takes(query)))
        {
            var began = limits.Clock.GetTimestamp();
            var answer = engine.Solve(query, limits);
            var time = limits.Clock.GetElapsedTime(began);
            (seconds, work) = (seconds + time.TotalSeconds, work + answer.Termination.Work);
            best = answer.KeepingBest(best, own => ValueOf(query, own));
            foreach (var other in engines.Where(other => other != engine))
                other.Learn(answer);

            var isOpen = answer.Termination.Reason is SolveStatus.Failed or SolveStatus.LimitReached;
            if (!isOpen || limits.IsOutOfTime || engine == engines[^1])
            {
                if (answer.WhyDropped is { } why)
                    log.Dropped(engine.Name, why, time);
                else
                    log.Solved(engine.Name, query.Purpose, time);
                break;
            }
            var reason = answer.Termination.IsOutOfTime ? "its share of the time ran out" : answer.Termination.Detail;
            log.GaveUp(engine.Name, reason, time);
        }
        return best! with { Termination = best.Termination with { Seconds = seconds, Work = work } };
    }

    /// <summary>An answer with no solution, and with the first engine's guess for its point if any has one.</summary>
    public Answer Predict(Query query, Limits limits)
    {
        var guesses = engines.Where(engine => engine.Takes(query)).Select(engine => engine.Predict(query, limits));
        return new(Termination.Optimal) { Point = [.. guesses.FirstOrDefault(guess => guess is not null) ?? []] };
    }

    public void Dispose() => Array.ForEach(engines, engine => engine.Dispose());

    private double ValueOf(Query query, Answer answer) =>
        query switch
        {
            { Own: { } own } => own.ValueOf(answer.Own),
            { MinimisesCost: true } => Objective.Sign(model) * new Objective(model).ValueOf(answer.Values.AsSpan()),
            _ => query.Goal.ValueAt(answer.Point),
        };
}
