namespace NearOpt.Region;

/// <summary>How long a task may go on, and who watches it.</summary>
/// <param name="Work">A limit on the <see cref="Effort"/> that its cost surface has spent in all.</param>
/// <param name="Deadline">A limit on the clock.</param>
/// <param name="Cancellation">Stops it by an exception.</param>
internal sealed record Allowance(long Work, Deadline Deadline, CancellationToken Cancellation)
{
    /// <summary>Hears at each step how far the task's bounds are apart, as a share.</summary>
    public IProgress<double>? BoundGap { get; init; }

    /// <summary>What is left for one part of the task, when the others have spent this much.</summary>
    public Allowance Less(long spent) => this with { Work = Work - spent };
}
