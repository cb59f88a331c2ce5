using System.Diagnostics;

namespace NearOpt.Region;

/// <summary>A time limit that has begun to run, shared by all the solves of one task.</summary>
/// <param name="limit">Null for none.</param>
internal sealed class Deadline(TimeSpan? limit)
{
    private readonly long began = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    /// <summary>Null without a limit. It stays above zero, since solvers refuse less or take it for no limit.</summary>
    public TimeSpan? Left => limit is { } all ? TimeSpan.FromTicks(Math.Max(1, (all - Elapsed).Ticks)) : null;

    public bool HasPassed => Elapsed >= limit;
}
