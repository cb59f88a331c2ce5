namespace NearOpt.Testing;

/// <summary>
/// Runs a plugin's code on a thread of its own, so that a hang fails one test in place of stopping them all.
/// </summary>
internal static class Deadline
{
    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The result, or the work's own exception.</summary>
    public static T Finish<T>(this Task<T> work, TimeSpan patience)
    {
        Assert.That(
            Task.WaitAny([work], patience),
            Is.Zero,
            $"The plugin is still busy after {patience.TotalSeconds} seconds."
        );
        return work.GetAwaiter().GetResult();
    }

    /// <summary>Runs the jobs at the same moment.</summary>
    public static T[] Together<T>(IReadOnlyList<Func<T>> jobs, TimeSpan patience)
    {
        using var gate = new Barrier(jobs.Count);
        Task<T>[] running = [.. jobs.Select(job => Start(() => RunWhenAllAreReady(job)))];
        return [.. running.Select(work => work.Finish(patience))];

        T RunWhenAllAreReady(Func<T> job)
        {
            gate.SignalAndWait();
            return job();
        }
    }
}
