namespace NearOpt.Infrastructure;

/// <summary>All that is known of a search, apart from its status and its solution.</summary>
public sealed record SearchDetails
{
    /// <inheritdoc cref="SearchResult.Weights"/>
    public ImmutableArray<double> Weights { get; init; } = [];

    /// <summary>The weights as used, on the unscaled axes.</summary>
    public ImmutableArray<double> UnscaledWeights { get; init; } = [];

    /// <inheritdoc cref="SearchResult.Bound"/>
    public double Bound { get; init; } = double.NegativeInfinity;

    /// <inheritdoc cref="SearchResult.Reason"/>
    public string Reason { get; init; } = "";

    /// <summary>Wall time.</summary>
    public double Seconds { get; init; }

    /// <summary>A limit or a solver error ended the search early, so a better solution may exist.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>A time limit ended the search, with or without a solution.</summary>
    public bool IsOutOfTime { get; init; }

    /// <summary>The region found the solution, and so has made it the cheapest or lean as its settings ask.</summary>
    public bool IsSearched { get; init; }

    /// <summary>A limit or a solver error kept the plan from being made the cheapest, or lean.</summary>
    public bool IsUnfinished { get; init; }
}
