using System.Collections.Concurrent;

namespace NearOpt.Region;

/// <summary>A searcher with a thread of its own. Its members are called from the region's one thread.</summary>
internal sealed class Worker(Searcher searcher, TimeSpan? timeLimit) : IDisposable
{
    // An idle worker must not hold on to every solution of the others.
    private const int MostNews = 32;

    // Native solvers recurse deeply, and count on a main thread's stack.
    private const int StackSize = 64 << 20;

    private readonly Queue<JobResult> news = [];
    private readonly BlockingCollection<Task> jobs = [];

    private Thread? thread;

    /// <summary>
    /// Keeps another worker's result for the next job, so that what each job knows does not depend on timing.
    /// </summary>
    public void Tell(JobResult result)
    {
        news.Enqueue(result);
        if (news.Count > MostNews)
            news.Dequeue();
    }

    /// <summary>The time limit runs from when the job begins.</summary>
    public Task<JobResult> Start(Job job, Limits limits)
    {
        JobResult[] learnt = [.. news];
        news.Clear();
        var task = new Task<JobResult>(() =>
        {
            limits.Cancellation.ThrowIfCancellationRequested();
            foreach (var (answer, cuts) in learnt)
                searcher.Learn(answer, cuts);
            return new(job(searcher, limits.Within(timeLimit)), searcher.TakeNewCuts());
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
