namespace NearOpt.Infrastructure;

/// <summary>What stops a task: a deadline, an amount of work, or cancellation. All of its solves share them.</summary>
/// <param name="Cancellation">Stops the task by an exception. The other limits end it with a result.</param>
public sealed record Limits(CancellationToken Cancellation = default)
{
    // A task that is out of time gets this share more to turn its incumbent into a verified solution.
    private const double Grace = 0.2;

    /// <summary>What the deadline is read from.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>The <see cref="Effort"/> that the task may spend.</summary>
    public long Work { get; init; } = long.MaxValue;

    /// <summary>Null without a deadline. It stays above zero, since solvers refuse less or take it for none.</summary>
    public TimeSpan? TimeLeft => Time is { } all ? TimeSpan.FromTicks(Math.Max(1, (all - Elapsed).Ticks)) : null;

    /// <summary>Whether the deadline has passed.</summary>
    public bool IsOutOfTime => Time is { } all && Elapsed >= all;

    private long Began { get; init; }

    private TimeSpan? Time { get; init; }

    private TimeSpan Elapsed => Clock.GetElapsedTime(Began);

    /// <summary>The limits of a solve that a session has been asked for.</summary>
    public static Limits Of(SolveRequest request, CancellationToken cancellation) =>
        new Limits(cancellation).Within(request.TimeLimit);

    /// <summary>These limits with a deadline that is so far from now; with none for null.</summary>
    public Limits Within(TimeSpan? time) => this with { Began = Clock.GetTimestamp(), Time = time };

    /// <summary>These limits with a share of the time that is left.</summary>
    public Limits ShareOfTime(double share) => IsOutOfTime ? this : Within(share * TimeLeft);

    /// <summary>What is left once some work has been spent.</summary>
    public Limits Less(long spent) => this with { Work = Work - spent };

    /// <summary>For the last step of a task, without which its work so far would be lost.</summary>
    public Limits WithGrace() => this with { Time = (1 + Grace) * Time, Work = long.MaxValue };
}
