namespace NearOpt.Methods.Spread;

/// <summary>What a solve has found.</summary>
/// <param name="Point">Empty if it has no solution.</param>
/// <param name="Result">Null if only the point is kept, which is enough to find the plan again.</param>
internal sealed record Candidate(ImmutableArray<double> Point, SearchResult? Result)
{
    /// <summary>To the nearest plan that has been shown.</summary>
    public double Distance { get; set; }

    public static Candidate Of(SearchResult result) => new(result.Solution?.Point ?? [], result);
}
