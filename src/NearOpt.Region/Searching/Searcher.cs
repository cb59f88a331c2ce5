using System.Diagnostics;

namespace NearOpt.Region;

/// <summary>One worker's engines, which get each goal in turn until one answers it.</summary>
internal sealed class Searcher(SearchSetup setup, EnginePolicy policy) : IDisposable
{
    private readonly List<ISearchEngine> engines = [.. policy.CreateEngines()];

    /// <summary>Takes in what another worker found.</summary>
    public void Learn(Answer answer) => engines.ForEach(engine => engine.Learn(answer));

    public Answer Search(Goal goal, CancellationToken cancellation) =>
        Ask((engine, deadline) => engine.Search(goal, deadline, cancellation));

    public Answer Cheapen(CostGoal goal, CancellationToken cancellation) =>
        Ask((engine, deadline) => engine.Cheapen(goal, deadline, cancellation));

    public void Dispose() => engines.ForEach(engine => engine.Dispose());

    private Answer Ask(Func<ISearchEngine, Deadline, Answer?> question)
    {
        var deadline = new Deadline(setup.Shape.Settings.TimeLimit);
        foreach (var engine in engines)
        {
            if (question(engine, deadline) is not { } answer)
                continue;
            foreach (var other in engines.Where(other => other != engine))
                other.Learn(answer);
            if (answer.IsProvisional)
                continue;
            var work = answer.Work > 0 ? answer.Work : setup.WholeSolveWork;
            return answer with { Seconds = deadline.Elapsed.TotalSeconds, Work = work };
        }
        throw new UnreachableException("The last engine answers every goal.");
    }
}
