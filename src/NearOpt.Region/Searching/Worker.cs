using System.Collections.Concurrent;

namespace NearOpt.Region;

/// <summary>A searcher with a thread of its own. Its members are called from the region's one thread.</summary>
internal sealed class Worker(SearchSetup setup, EnginePolicy policy) : IDisposable
{
    // An idle worker must not hold on to every solution of the others.
    private const int MostNews = 32;

    // Native solvers recurse deeply, and count on a main thread's stack.
    private const int StackSize = 64 << 20;

    private readonly Queue<Answer> news = [];
    private readonly BlockingCollection<Task> jobs = [];
    private readonly Searcher searcher = new(setup, policy);
    private Thread? thread;

    /// <summary>
    /// Keeps another worker's answer for the next job, so that what each job knows does not depend on timing.
    /// </summary>
    public void Tell(Answer answer)
    {
        news.Enqueue(answer);
        if (news.Count > MostNews)
            news.Dequeue();
    }

    public Task<Answer> Start(Job job, CancellationToken cancellation)
    {
        Answer[] learnt = [.. news];
        news.Clear();
        var task = new Task<Answer>(() =>
        {
            cancellation.ThrowIfCancellationRequested();

            Array.ForEach(learnt, searcher.Learn);
            return job(searcher, cancellation);
        });
        if (thread is null)
        {
            thread = new(Work, StackSize) { IsBackground = true, Name = "NearOpt worker" };
            thread.Start();
        }
        jobs.Add(task, CancellationToken.None);
        return task;
    }

    /// <summary>Waits for the jobs, so cancel them first.</summary>
    public void Dispose()
    {
        jobs.CompleteAdding();
        thread?.Join();
        searcher.Dispose();
        jobs.Dispose();
    }

    private void Work()
    {
        foreach (var job in jobs.GetConsumingEnumerable())
            job.RunSynchronously(TaskScheduler.Default);
    }
}
