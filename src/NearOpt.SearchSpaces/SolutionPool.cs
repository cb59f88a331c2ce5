using System.Numerics.Tensors;

namespace NearOpt.SearchSpaces;

/// <summary>Verified solutions with distinct points, oldest first, within a memory bound.</summary>
internal sealed class SolutionPool(IRegion region)
{
    // The whole solutions that are held take up to 256 MB.
    private const int MostValues = 32_000_000;
    private const int FewestSolutions = 12;
    private const int MostSolutions = 100;
    private const int RememberedSearches = 200;

    // The cosine of about 2.5 degrees. Directions that close nearly always lead to the same vertex.
    private const double SameDirection = 0.999;

    private readonly List<SearchResult> members = [];
    private readonly List<ImmutableArray<double>> points = [];

    /// <summary>How many solutions <see cref="Trim"/> keeps.</summary>
    public int Capacity { get; } =
        Math.Clamp(
            MostValues / (region.Model.VariableCount + 2 * region.Axes.Length + 1),
            FewestSolutions,
            MostSolutions
        );

    public IReadOnlyList<SearchResult> Members => members;

    /// <summary>A member's point, without solver noise.</summary>
    public ImmutableArray<double> PointOf(int member) => points[member];

    public ImmutableArray<double> ValuesOf(int member) => members[member].Solution!.Values;

    /// <summary>
    /// The position of the member with the result's point, which is added if there is none; -1 without a solution.
    /// </summary>
    public int Add(SearchResult result)
    {
        if (result.Solution is not { } solution)
            return -1;
        var same = Points.IndexOfSame(
            [.. members.Select(member => member.Solution!.UnscaledPoint())],
            solution.UnscaledPoint().AsSpan()
        );
        if (same >= 0)
            return same;
        members.Add(result);
        points.Add(solution.Point.Denoised());
        return members.Count - 1;
    }

    /// <summary>Open axes add no distance, so they weigh nothing.</summary>
    public ImmutableArray<double> RandomDirection(Random random) =>
        [.. region.Axes.Select(axis => axis.IsOpen ? 0 : 2 * random.NextDouble() - 1)];

    /// <summary>
    /// Like <see cref="RandomDirection"/>, but an axis with one open side is pushed towards the other.
    /// </summary>
    public ImmutableArray<double> RandomBoundedDirection(Random random) =>
        [.. region.Axes.Select(axis => TowardsClosedSide(axis, 2 * random.NextDouble() - 1))];

    /// <summary>Searches in random directions, in opposite pairs so that the pool spans the region.</summary>
    public void SearchAtRandom(int count, Random random)
    {
        var directions = new List<ImmutableArray<double>>();
        while (directions.Count < count)
        {
            var isOpposite = directions.Count % 2 == 1;
            directions.Add(isOpposite ? [.. directions[^1].Select(weight => -weight)] : RandomDirection(random));
        }
        foreach (var result in region.SearchEach(directions))
            Add(result);
    }

    /// <summary>
    /// Searches in each direction that has not been tried, and gives each one's member; -1 where there is none.
    /// </summary>
    public int[] SearchUntried(IReadOnlyList<ImmutableArray<double>> directions)
    {
        var recent = region.Searches.TakeLast(RememberedSearches);
        var tried = recent.Select(search => search.Weights).Where(weights => !weights.IsEmpty).ToList();
        var fresh = new List<int>();
        foreach (var (k, direction) in directions.Index())
        {
            if (!direction.AsSpan().ContainsAnyExcept(0) || tried.Exists(other => AreParallel(other, direction)))
                continue;
            tried.Add(direction);
            fresh.Add(k);
        }
        var reached = Arrays.Filled(directions.Count, -1);
        foreach (var (index, result) in region.SearchEach(fresh.Select(k => directions[k])).Index())
            reached[fresh[index]] = Add(result);
        return reached;
    }

    public void Trim()
    {
        var surplus = Math.Max(0, members.Count - Capacity);
        members.RemoveRange(0, surplus);
        points.RemoveRange(0, surplus);
    }

    private static double TowardsClosedSide(Axis axis, double weight) =>
        (axis.IsOpenBelow, axis.IsOpenAbove) switch
        {
            (false, false) => weight,
            (false, true) => Math.Abs(weight),
            (true, false) => -Math.Abs(weight),
            (true, true) => 0,
        };

    private static bool AreParallel(ImmutableArray<double> a, ImmutableArray<double> b) =>
        TensorPrimitives.CosineSimilarity(a.AsSpan(), b.AsSpan()) > SameDirection;
}
