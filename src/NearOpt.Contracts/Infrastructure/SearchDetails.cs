namespace NearOpt.Infrastructure;

/// <summary>All that is known of a search, apart from its status and its solution.</summary>
public sealed record SearchDetails
{
    /// <inheritdoc cref="SearchResult.Weights"/>
    public ImmutableArray<double> Weights { get; init; } = [];

    /// <summary>The weights as used, on the unscaled axes.</summary>
    public ImmutableArray<double> UnscaledWeights { get; init; } = [];

    /// <summary>How the search ended. Its time includes that of the trim.</summary>
    public Termination Termination { get; init; } = Termination.Optimal;

    /// <summary>How making the plan the cheapest, or lean, ended; null if that took no solve.</summary>
    public Termination? Trim { get; init; }

    /// <inheritdoc cref="SearchResult.Answer"/>
    public QueryAnswer? Answer { get; init; }

    /// <summary>The region found the solution, and so has made it the cheapest or lean as its settings ask.</summary>
    public bool IsSearched { get; init; }
}
