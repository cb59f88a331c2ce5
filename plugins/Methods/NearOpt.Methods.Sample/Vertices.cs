using NearOpt.Geometry;

namespace NearOpt.Methods.Sample;

/// <summary>The whole solutions whose hull is sampled, each with its own point.</summary>
internal sealed class Vertices(IRegion region)
{
    private const int SearchesPerAxis = 50;
    private const int MostSearches = 500;

    // By default the solutions take up to 1 GB, unless that leaves too few for both ends of each axis and as many
    // again.
    private const int MostValues = 128_000_000;
    private const int FewestSearchesPerAxis = 4;

    private readonly List<Solution> solutions = [];

    public IReadOnlyList<Solution> Solutions => solutions;

    /// <summary>
    /// Searches for the vertices. Those of an earlier attempt were not stored, so its searches are repeated.
    /// </summary>
    /// <returns>The first search that ran out of time or failed, which the user must hear of.</returns>
    public SearchResult? Find(MethodContext context, int? searches)
    {
        if (region.Verify(region.Optimum.Values.AsSpan()).Solution is { } optimum)
            Add(optimum);
        var earlier = DistinctWeights();
        var more = Math.Max(0, (searches ?? UsualSearches()) - earlier.Count);

        SearchResult? failure = null;
        foreach (var result in region.SearchEach(earlier).Concat(Refinement.SearchVertices(region, context, more)))
        {
            if (result.Solution is { } solution)
                Add(solution);
            else if (result.Status != SearchStatus.Unbounded)
                failure ??= result;
        }
        return failure;
    }

    private int UsualSearches()
    {
        var axes = region.Axes.Length;
        var affordable = Math.Max(FewestSearchesPerAxis * axes, MostValues / region.Model.VariableCount);
        return Math.Min(affordable, Math.Min(SearchesPerAxis * axes, MostSearches));
    }

    private List<ImmutableArray<double>> DistinctWeights()
    {
        var distinct = new List<ImmutableArray<double>>();
        foreach (var weights in region.Searches.Select(search => search.Weights).Where(weights => !weights.IsEmpty))
        {
            if (!distinct.Exists(other => AreSame(other, weights)))
                distinct.Add(weights);
        }
        return distinct;
    }

    private void Add(Solution solution)
    {
        if (!solutions.Exists(other => AreSame(other.Point, solution.Point)))
            solutions.Add(solution);
    }

    // Single precision drops the last digits, in which the same vertex or the same rescaled weights can differ.
    private static bool AreSame(ImmutableArray<double> a, ImmutableArray<double> b) =>
        a.Zip(b).All(pair => (float)pair.First == (float)pair.Second);
}
