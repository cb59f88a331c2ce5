namespace NearOpt.Infrastructure;

/// <summary>
/// Hears what a run does, in order and on the run's own thread. Listeners are called in the order given, and the run
/// goes on only when all have returned, so one that stores has made the work safe by then.
/// </summary>
public interface IRunListener
{
    /// <summary>The run has moved on to another kind of work.</summary>
    void StageBegan(RunStage stage) { }

    /// <summary>A search has its outcome. The solution is given exactly when that is a new alternative.</summary>
    void SearchRecorded(SearchEntry entry, Solution? solution) { }

    /// <summary>The least or the most of an axis has become known.</summary>
    void RangeEndSettled(RangeEnd rangeEnd) { }

    /// <summary>The run has finished some work beside its searches.</summary>
    void Found(Finding finding) { }
}

/// <summary>The kinds of work in a run, in their order.</summary>
public enum RunStage
{
    /// <summary>Reading the model.</summary>
    Reading,

    /// <summary>Finding the optimum.</summary>
    Solving,

    /// <summary>Finding the open axes, and the ranges where they scale the axes.</summary>
    Preparing,

    /// <summary>Finding alternatives.</summary>
    Searching,

    /// <summary>Finding cost curves or fronts.</summary>
    Tracing,
}
