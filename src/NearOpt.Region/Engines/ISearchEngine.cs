namespace NearOpt.Region;

/// <summary>
/// One way to answer goals. Each worker has its own engines and asks them in turn, until one answers. The same goals
/// and lessons must give the same answers, unless a deadline passes.
/// </summary>
internal interface ISearchEngine : IDisposable
{
    /// <summary>A verified answer; null hands the goal to the next engine.</summary>
    Answer? Search(Goal goal, Deadline deadline, CancellationToken cancellation);

    /// <inheritdoc cref="Search"/>
    Answer? Cheapen(CostGoal goal, Deadline deadline, CancellationToken cancellation) => null;

    /// <summary>Takes in the answer of another engine, or of another worker.</summary>
    void Learn(Answer answer) { }
}

/// <summary>What an engine found out on its way to an answer, for the same engine in the other workers.</summary>
internal interface ILesson;
