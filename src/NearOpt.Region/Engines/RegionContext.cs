using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Infrastructure;

/// <summary>What a region gets from the run that it serves.</summary>
/// <param name="Solver">Solves everything.</param>
public sealed record RegionContext(ISolverBackend Solver)
{
    /// <summary>The work of earlier attempts.</summary>
    public RegionHistory History { get; init; } = new();

    /// <summary>The cuts of earlier runs. The region adds its own.</summary>
    public CutPool Cuts { get; init; } = new();

    /// <summary>Finds the design, and splits the model for cuts.</summary>
    public Decomposer Decomposer { get; init; } = new(FamilyRoles.None);

    /// <summary>Hears what each engine does.</summary>
    public EngineLog Engines { get; init; } = new(NullLogger.Instance);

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

    /// <summary>What deadlines are read from.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal PolicyTuning Tuning { get; init; } = new();

    /// <summary>Without a deadline.</summary>
    internal Limits Limits => new(Cancellation) { Clock = Clock };

    /// <summary>For any model that is not yet scaled.</summary>
    internal ISolverBackend ScalingSolver => new ScalingSolver(Solver);
}

/// <summary>Hears of a region's work as it is done, on the thread that uses the region.</summary>
public interface IRegionListener
{
    /// <summary>A search has ended. The method sees its result after this.</summary>
    void Searched(SearchResult result);

    /// <summary>The least or the most of an axis has become known.</summary>
    void RangeEndSettled(RangeEnd rangeEnd);
}
