namespace NearOpt.Infrastructure;

/// <summary>
/// How a solve ended, from one simplex run to a whole search. It may have a solution whatever the reason.
/// </summary>
/// <param name="Reason">Why it ended.</param>
public sealed record Termination(SolveStatus Reason)
{
    /// <summary>It is as near to the best as was asked.</summary>
    public static Termination Optimal { get; } = new(SolveStatus.Optimal);

    /// <summary>The limit that struck.</summary>
    public SolveLimit Limit { get; init; }

    /// <summary>No solution is better than this; null if nothing is proven.</summary>
    public double? Bound { get; init; }

    /// <summary>The matrix entries that it touched, or is reckoned to have: a time that repeats exactly.</summary>
    public long Work { get; init; }

    /// <summary>Wall time.</summary>
    public double Seconds { get; init; }

    /// <summary>What went wrong, in words that can follow a colon.</summary>
    public string Detail { get; init; } = "";

    /// <inheritdoc cref="Optimal"/>
    public bool IsOptimal => Reason == SolveStatus.Optimal;

    /// <summary>Whether more time could give a better answer.</summary>
    public bool IsOutOfTime => Limit == SolveLimit.Time;

    /// <summary>A limit struck.</summary>
    public static Termination StoppedBy(SolveLimit limit) => new(SolveStatus.LimitReached) { Limit = limit };

    /// <summary>It could not go on.</summary>
    public static Termination Failure(string detail) => new(SolveStatus.Failed) { Detail = detail };

    /// <summary>A solver's own account.</summary>
    public static Termination Of(SolveResult result) =>
        new(result.Status)
        {
            Limit = result.Limit,
            Bound = result.Bound,
            Detail = result.Message,
        };
}
