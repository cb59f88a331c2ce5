namespace NearOpt.Region;

/// <summary>
/// One way to answer queries. Each worker has its own engines and asks them in turn. The same queries, answers and cuts
/// must give the same answers, unless a deadline passes.
/// </summary>
internal interface IEngine : IDisposable
{
    /// <summary>For the log and for <c>run.json</c>.</summary>
    string Name { get; }

    bool Takes(Query query) => true;

    /// <summary>One that fails, or stops at a limit of the engine's own, hands the query to the next engine.</summary>
    Answer Solve(Query query, Limits limits);

    /// <summary>
    /// A quick, hopeful guess at a search's point, on or outside the region; null if the engine has none.
    /// </summary>
    double[]? Predict(Query query, Limits limits) => null;

    /// <summary>Takes in the answer of another engine, or of another worker.</summary>
    void Learn(Answer answer) { }
}
