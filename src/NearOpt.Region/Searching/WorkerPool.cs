using System.Runtime.ExceptionServices;

namespace NearOpt.Region;

/// <summary>
/// Runs jobs on several workers and gives the answers in order. Which worker gets a job, and which earlier answers it
/// has seen by then, follow from the job's position and from the <see cref="Effort"/> spent, so a run repeats exactly
/// however the threads are scheduled. Use it from one thread. Its runs may be nested.
/// </summary>
internal sealed class WorkerPool(EnginePolicy policy, RegionSettings settings, RegionContext context) : IDisposable
{
    // Jobs under way per worker. More evens out unequal solves; fewer lets workers learn from each other sooner.
    private const int ReadAhead = 4;

    private readonly int size = settings.Workers;
    private readonly CancellationToken cancellation = context.Cancellation;
    private readonly SortedDictionary<int, Worker> workers = [];

    public Answer Run(Job job) => Run([job], own => own, _ => null).Single().Answer;

    /// <inheritdoc cref="IEngine.Predict"/>
    public IEnumerable<ImmutableArray<double>> Predict(IEnumerable<Query> queries) =>
        Run(queries, query => (searcher, limits) => searcher.Predict(query, limits), _ => null)
            .Select(guess => guess.Answer.Point);

    /// <param name="queries">Read ahead of the answers.</param>
    /// <param name="jobFor">Says how a query is answered.</param>
    /// <param name="known">Gives the answers that need no solve, and null for the rest.</param>
    public IEnumerable<(T Query, Answer Answer)> Run<T>(
        IEnumerable<T> queries,
        Func<T, Job> jobFor,
        Func<T, Answer?> known
    )
    {
        var capacity = size == 1 ? 1 : ReadAhead * size;
        var running = new Queue<(T Query, int? Worker, Task<JobResult> Result)>();
        var loads = new WorkerLoads(size);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var source = queries.GetEnumerator();
        ExceptionDispatchInfo? failure = null;
        var hasMore = true;
        try
        {
            for (Fill(); running.TryPeek(out var next); Fill())
            {
                var result = next.Result.GetAwaiter().GetResult();
                running.Dequeue();
                context.Cuts.Merge(result.Cuts);
                if (next.Worker is { } worker)
                    loads.Finish(worker, result.Answer.Termination.Work);
                foreach (var other in workers.Where(other => other.Key != next.Worker))
                    other.Value.Tell(result);
                yield return (next.Query, result.Answer);
            }
            failure?.Throw();
        }
        finally
        {
            // How far an abandoned job got depends on timing, so the workers' state goes with it.
            if (running.Any(entry => entry.Worker is not null))
            {
                stop.Cancel();
                Dispose();
            }
        }

        void Fill()
        {
            while (hasMore && running.Count < capacity && (hasMore = TryNext(source, ref failure)))
            {
                cancellation.ThrowIfCancellationRequested();
                var query = source.Current;
                if (known(query) is { } answer)
                {
                    running.Enqueue((query, null, Task.FromResult(new JobResult(answer, new()))));
                    continue;
                }
                var worker = loads.Assign();
                running.Enqueue(
                    (
                        query,
                        worker,
                        WorkerAt(worker).Start(jobFor(query), context.Limits with { Cancellation = stop.Token })
                    )
                );
            }
        }
    }

    /// <summary>Waits for the jobs under way, whose answers stay valid. A later run starts new workers.</summary>
    public void Dispose()
    {
        foreach (var worker in workers.Values)
            worker.Dispose();
        workers.Clear();
    }

    // A plugin that fails while queries are read ahead must not cost the answers to its earlier ones.
    private static bool TryNext<T>(IEnumerator<T> source, ref ExceptionDispatchInfo? failure)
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

    private Worker WorkerAt(int index) =>
        workers.TryGetValue(index, out var worker)
            ? worker
            : workers[index] = new(policy.CreateSearcher(), settings.TimeLimit);
}
