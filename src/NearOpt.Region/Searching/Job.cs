namespace NearOpt.Region;

/// <summary>What a worker does with its engines to get one answer. It runs on the worker's thread.</summary>
internal delegate Answer Job(Searcher searcher, CancellationToken cancellation);
