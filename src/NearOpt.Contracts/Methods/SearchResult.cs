namespace NearOpt;

/// <summary>The answer to one search or one verification. Only a region makes these.</summary>
public sealed class SearchResult
{
    internal SearchResult(SearchStatus status, Solution? solution, SearchDetails details)
    {
        Status = status;
        Solution = solution;
        Details = details;
    }

    /// <summary>How the search ended.</summary>
    public SearchStatus Status { get; }

    /// <summary>The solution, exactly when <see cref="Status"/> is <see cref="SearchStatus.Solved"/>.</summary>
    public Solution? Solution { get; }

    /// <summary>The weights as used, in scaled units; empty if the search was not for a weighted sum.</summary>
    public ImmutableArray<double> Weights => Details.Weights;

    /// <summary>No point in the region has a smaller weighted sum; minus infinity if nothing is proven.</summary>
    public double Bound =>
        Weights.IsEmpty ? double.NegativeInfinity : Details.Termination.Bound ?? double.NegativeInfinity;

    /// <summary>Null unless this is the solution of a <see cref="RegionQuery"/>.</summary>
    public QueryAnswer? Answer => Details.Answer;

    /// <summary>Why there is no solution.</summary>
    public string Reason => Solution is null ? Details.Termination.Detail : "";

    internal SearchDetails Details { get; }
}

/// <summary>How a search ended.</summary>
public enum SearchStatus
{
    /// <summary>It has a verified solution, which a time limit may have left short of the best.</summary>
    Solved,

    /// <summary>Its weights push only along open axes.</summary>
    Unbounded,

    /// <summary>Time ran out before any point was verified.</summary>
    TimeLimit,

    /// <summary>No point passed verification.</summary>
    Rejected,

    /// <summary>No plan in the region meets the rows of a <see cref="RegionQuery"/>.</summary>
    Infeasible,
}
