namespace NearOpt.Region;

/// <summary>
/// What a worker does with its engines to get one answer, all within one set of limits, on its own thread.
/// </summary>
internal delegate Answer Job(Searcher searcher, Limits limits);

/// <summary>What comes of a job.</summary>
/// <param name="Answer">For whoever asked.</param>
/// <param name="Cuts">Made on the way, however it ended.</param>
internal sealed record JobResult(Answer Answer, CutPool Cuts);
