namespace NearOpt.Region;

/// <summary>What cuts get from the run that they serve.</summary>
/// <param name="Solver">Solves the masters, and a dispatch from cold.</param>
/// <param name="Planes">Those of earlier work. New ones are added.</param>
/// <param name="BoundGap">Hears from any thread how far a task's bounds are apart, as a share.</param>
/// <param name="Cancellation">Stops every solve.</param>
internal sealed record CutServices(
    ISolverBackend Solver,
    PlaneCache Planes,
    IProgress<double>? BoundGap = null,
    CancellationToken Cancellation = default
)
{
    /// <inheritdoc cref="RegionContext.Roles"/>
    public IReadOnlyDictionary<string, NameRoles> Roles { get; init; } = FamilyRoles.None;

    public Allowance Allow(long work, Deadline deadline) => new(work, deadline, Cancellation) { BoundGap = BoundGap };
}
