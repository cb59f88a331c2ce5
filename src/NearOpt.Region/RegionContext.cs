using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Infrastructure;

/// <summary>What a region gets from the run that it serves.</summary>
/// <param name="Solver">Solves everything.</param>
public sealed record RegionContext(ISolverBackend Solver)
{
    /// <summary>The work of earlier attempts.</summary>
    public RegionHistory History { get; init; } = new();

    /// <summary>What earlier runs have learnt of the model's cost. The region adds to it.</summary>
    public PlaneCache Planes { get; init; } = new();

    /// <summary>What the model's families of names say, by stem. Cuts find the design with it.</summary>
    public IReadOnlyDictionary<string, NameRoles> Roles { get; init; } = FamilyRoles.None;

    /// <summary>Hears of new work.</summary>
    public IRegionListener? Listener { get; init; }

    /// <summary>Gets notes and warnings for the user, from any thread.</summary>
    public ILogger Log { get; init; } = NullLogger.Instance;

    /// <summary>Stops every solve.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Hears from any thread, and often, how far the bounds of a solve under way are apart, as a share.
    /// </summary>
    public IProgress<double>? BoundGap { get; init; }

    internal CutServices ForCuts() => new(Solver, Planes, BoundGap, Cancellation) { Roles = Roles };
}

/// <summary>Hears of a region's work as it is done, on the thread that uses the region.</summary>
public interface IRegionListener
{
    /// <summary>A search has ended. The method sees its result after this.</summary>
    void Searched(SearchResult result);

    /// <summary>The least or the most of an axis has become known.</summary>
    void RangeEndSettled(RangeEnd rangeEnd);
}
