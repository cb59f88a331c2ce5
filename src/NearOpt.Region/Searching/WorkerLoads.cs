namespace NearOpt.Region;

/// <summary>
/// Shares queries out by <see cref="Effort"/>, so that a worker which has drawn the hard ones does not hold the others
/// up.
/// </summary>
internal sealed class WorkerLoads(int workers)
{
    private readonly double[] done = new double[workers];
    private readonly int[] waiting = new int[workers];
    private int finished;

    /// <summary>The worker that should be free first. Those without work come in order.</summary>
    public int Assign()
    {
        var usual = Math.Max(1, done.Sum() / Math.Max(1, finished));
        var worker = Enumerable.Range(0, workers).MinBy(k => done[k] + waiting[k] * usual);
        waiting[worker]++;
        return worker;
    }

    public void Finish(int worker, long work)
    {
        done[worker] += Math.Max(1, work);
        waiting[worker]--;
        finished++;
    }
}
