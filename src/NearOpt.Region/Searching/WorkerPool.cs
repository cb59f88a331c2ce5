using System.Runtime.ExceptionServices;

namespace NearOpt.Region;

/// <summary>
/// Runs goals on several workers and gives the answers in order. Which worker gets a goal, and which earlier answers it
/// has seen by then, follow from the goal's position and from the <see cref="Effort"/> spent, so a run repeats exactly
/// however the threads are scheduled.
/// </summary>
internal sealed class WorkerPool(SearchSetup setup, EnginePolicy policy, CancellationToken cancellation) : IDisposable
{
    // Goals under way per worker. More evens out unequal solves; fewer lets workers learn from each other sooner.
    private const int ReadAhead = 4;

    private readonly List<Worker> workers = [];

    /// <param name="goals">Read ahead of the answers.</param>
    /// <param name="known">Gives the answers that need no solve, and null for the rest.</param>
    public IEnumerable<(Goal Goal, Answer Answer)> Run(IEnumerable<Goal> goals, Func<Goal, Answer?> known)
    {
        var count = setup.Shape.Settings.Workers;
        var running = new Queue<(Goal Goal, Worker? Worker, Task<Answer> Job)>();
        var loads = new WorkerLoads(count);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var source = goals.GetEnumerator();
        ExceptionDispatchInfo? failure = null;
        try
        {
            for (var more = true; ; )
            {
                while (
                    more
                    && running.Count < (count == 1 ? 1 : ReadAhead * count)
                    && (more = TryNext(source, ref failure))
                )
                {
                    cancellation.ThrowIfCancellationRequested();
                    var answer = known(source.Current);
                    var worker = answer is null ? WorkerAt(loads.Assign()) : null;
                    running.Enqueue(
                        (source.Current, worker, worker?.Start(source.Current, stop.Token) ?? Task.FromResult(answer!))
                    );
                }
                if (!running.TryPeek(out var next))
                {
                    failure?.Throw();
                    yield break;
                }
                var result = next.Job.GetAwaiter().GetResult();
                running.Dequeue();
                if (next.Worker is not null)
                    loads.Finish(workers.IndexOf(next.Worker), result.Work);
                foreach (var other in workers.Where(other => other != next.Worker))
                    other.Tell(result);
                yield return (next.Goal, result);
            }
        }
        finally
        {
            // How far an abandoned job got depends on timing, so the workers' state goes with it.
            if (running.Any(job => job.Worker is not null))
            {
                stop.Cancel();
                Dispose();
            }
        }
    }

    public void Dispose()
    {
        workers.ForEach(worker => worker.Dispose());
        workers.Clear();
    }

    // A plugin that fails while goals are read ahead must not cost the answers to its earlier ones.
    private static bool TryNext(IEnumerator<Goal> source, ref ExceptionDispatchInfo? failure)
    {
        try
        {
            return source.MoveNext();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            failure = ExceptionDispatchInfo.Capture(error);
            return false;
        }
    }

    private Worker WorkerAt(int index)
    {
        if (index == workers.Count)
            workers.Add(new(setup, policy));
        return workers[index];
    }
}
