using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>The points that searches have reached, those before a resume included, within a memory bound.</summary>
internal sealed class SeenPoints(IRegion region, double clearance)
{
    private const int MostPoints = 400,
        MostValues = 16_000_000,
        Mixes = 32;

    private readonly int mostSolutions = Math.Clamp(
        MostValues / (region.Model.VariableCount + 2 * region.Axes.Length + 1),
        4,
        MostPoints
    );
    private List<Foothold> points =
    [
        .. region.Searches.TakeLast(MostPoints).Select(search => new Foothold(search.Point)),
    ];

    public int Count => points.Count;

    /// <summary>Takes in a search. Null if it has no solution.</summary>
    public Foothold? Add(SearchResult result)
    {
        if (result.Solution is not { } solution)
            return null;
        var foothold = new Foothold(solution.Point) { Result = result };
        points.RemoveAll(other => AreSame(other.Point, solution.Point));
        points.Add(foothold);
        return foothold;
    }

    /// <summary>The fittest solution held that is not an alternative yet, and if possible not nearly one.</summary>
    public SearchResult? BestNew(Landscape landscape) =>
        Novel(Rank(points, landscape).FindAll(point => point.Result is not null), landscape).FirstOrDefault()?.Result;

    /// <summary>
    /// The fittest new point, then the fittest of the rest. Random mixes compete too, because under a rule like the
    /// minimum the peaks lie between the vertices.
    /// </summary>
    public List<Foothold> Starts(Landscape landscape, int count, Random random)
    {
        var ranked = Rank(
            [
                .. points,
                .. Enumerable.Range(0, points.Count > 1 && region.Found.Count > 1 ? Mixes : 0).Select(_ => Mix(random)),
            ],
            landscape
        );
        return [.. Novel(ranked, landscape).Take(1).Union(ranked).Take(count)];
    }

    public double[] Centre()
    {
        var centre = new double[region.Axes.Length];
        foreach (var foothold in points)
            TensorPrimitives.MultiplyAdd(foothold.Point.AsSpan(), 1.0 / points.Count, centre, centre);
        return centre;
    }

    /// <summary>Lets go of the least fit points, and of the solutions that are least likely to be wanted.</summary>
    public void Trim(Landscape landscape)
    {
        points = [.. Rank(points, landscape).Take(MostPoints)];
        foreach (
            var foothold in points.Except(
                Novel(points.FindAll(point => point.Result is not null), landscape).Take(mostSolutions).ToList()
            )
        )
            foothold.Result = null;
    }

    private static List<Foothold> Rank(List<Foothold> footholds, Landscape landscape) =>
        [.. footholds.OrderByDescending(point => point.FitnessIn(landscape))];

    private static bool AreSame(ImmutableArray<double> a, ImmutableArray<double> b)
    {
        var i = 0;
        while (i < a.Length && Math.Abs(a[i] - b[i]) <= 1e-9 * Math.Max(1, Math.Abs(a[i])))
            i++;
        return i == a.Length;
    }

    /// <summary>
    /// The new points, in order, but with those that crowd an earlier solution last. Real models have clusters of
    /// nearly equal vertices.
    /// </summary>
    private IEnumerable<Foothold> Novel(List<Foothold> ranked, Landscape landscape)
    {
        var (metric, origin, crowded) = (landscape.First, region.Optimum.Point, new List<Foothold>());
        var farthest = region.Found.MaxBy(point => metric.Distance(point.AsSpan(), origin.AsSpan()));
        var radius = metric.Distance(
            [.. origin.Zip(farthest, (from, to) => from + clearance * (to - from))],
            origin.AsSpan()
        );
        foreach (var foothold in ranked.Where(foothold => region.IsNew(foothold.Point.AsSpan())))
        {
            if (foothold.GapIn(landscape) < radius)
                crowded.Add(foothold);
            else
                yield return foothold;
        }
        foreach (var foothold in crowded)
            yield return foothold;
    }

    private Foothold Mix(Random random)
    {
        var mix = (random.Next(4) == 0 ? region.Optimum.Point : points[random.Next(points.Count)].Point).ToArray();
        for (var parts = random.Next(1, 3); parts > 0; parts--)
        {
            var (other, share) = (points[random.Next(points.Count)].Point, 0.2 + 0.6 * random.NextDouble());
            for (var i = 0; i < mix.Length; i++)
                mix[i] += share * (other[i] - mix[i]);
        }
        return new([.. mix]);
    }
}
