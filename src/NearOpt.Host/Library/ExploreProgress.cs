namespace NearOpt;

/// <summary>How far a run has come.</summary>
public sealed record ExploreProgress
{
    internal ExploreProgress(string activity, int found, int wanted, int searches)
    {
        Activity = activity;
        Found = found;
        Wanted = wanted;
        Searches = searches;
    }

    /// <summary>What the run is doing, in words for a person.</summary>
    public string Activity { get; }

    /// <summary>The alternatives so far, the optimum not counted.</summary>
    public int Found { get; }

    /// <summary>The alternatives asked for.</summary>
    public int Wanted { get; }

    /// <summary>The searches so far.</summary>
    public int Searches { get; }
}
