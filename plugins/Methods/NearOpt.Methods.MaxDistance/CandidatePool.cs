using System.Numerics.Tensors;

namespace NearOpt.Methods.MaxDistance;

/// <summary>The points that searches have reached, those before a resume included, within a memory bound.</summary>
internal sealed class CandidatePool
{
    private const int MostPoints = 400;

    // The whole solutions that are held take up to 128 MB.
    private const int MostValues = 16_000_000;
    private const int FewestSolutions = 4;

    // Mixes cost no solve. Each part takes a share between 0.2 and 0.8, which keeps the mix away from the vertices.
    private const int MixCount = 32;
    private const int ThoroughMixCount = 500;
    private const int OneMixInThisManyHasTheOptimum = 4;
    private const double LeastShare = 0.2;
    private const double ShareRange = 0.6;

    // The same vertex, reached twice, differs by no more than this share.
    private const double SameValue = 1e-9;

    private readonly IRegion region;
    private readonly double clearance;
    private readonly int mostSolutions;
    private List<Candidate> candidates;

    public CandidatePool(IRegion region, double clearance)
    {
        this.region = region;
        this.clearance = clearance;
        var valuesEach = region.Model.VariableCount + 2 * region.Axes.Length + 1;
        mostSolutions = Math.Clamp(MostValues / valuesEach, FewestSolutions, MostPoints);
        candidates = [.. region.Searches.TakeLast(MostPoints).Select(search => new Candidate(search.Point))];
    }

    public int Count => candidates.Count;

    /// <summary>Takes in a search. Null if it has no solution.</summary>
    public Candidate? Add(SearchResult result)
    {
        if (result.Solution is not { } solution)
            return null;
        var candidate = new Candidate(solution.Point) { Result = result };
        candidates.RemoveAll(other => AreSame(other.Point, solution.Point));
        candidates.Add(candidate);
        return candidate;
    }

    /// <summary>The fittest solution held that is not an alternative yet, and if possible not nearly one.</summary>
    public SearchResult? BestNew(DistanceObjective objective) =>
        NewAmong(Rank(candidates, objective).Where(HasSolution), objective).FirstOrDefault()?.Result;

    /// <summary>
    /// The fittest new point, then the fittest of the rest. Random mixes compete too, because under a rule like the
    /// minimum the peaks lie between the vertices.
    /// </summary>
    public List<Candidate> Starts(DistanceObjective objective, int count, Random random)
    {
        var mixCount = candidates.Count > 1 && region.Found.Count > 1 ? MixCount : 0;
        var mixes = Enumerable.Range(0, mixCount).Select(_ => RandomMix(random));
        var ranked = Rank([.. candidates, .. mixes], objective);
        return [.. NewAmong(ranked, objective).Take(1).Union(ranked).Take(count)];
    }

    /// <summary>The fittest of many random mixes.</summary>
    public ImmutableArray<double> FittestMix(DistanceObjective objective, Random random)
    {
        if (candidates.Count == 0)
            return region.Optimum.Point;
        var mixes = Enumerable.Range(0, ThoroughMixCount).Select(_ => RandomMix(random));
        return mixes.MaxBy(mix => mix.Fitness(objective))!.Point;
    }

    public double[] Centre()
    {
        var centre = new double[region.Axes.Length];
        foreach (var candidate in candidates)
            TensorPrimitives.MultiplyAdd(candidate.Point.AsSpan(), 1.0 / candidates.Count, centre, centre);
        return centre;
    }

    /// <summary>Lets go of the least fit points, and of the solutions that are least likely to be wanted.</summary>
    public void Trim(DistanceObjective objective)
    {
        candidates = [.. Rank(candidates, objective).Take(MostPoints)];
        var wanted = NewAmong(candidates.Where(HasSolution), objective).Take(mostSolutions).ToList();
        foreach (var candidate in candidates.Except(wanted))
            candidate.Result = null;
    }

    private static bool HasSolution(Candidate candidate) => candidate.Result is not null;

    private static List<Candidate> Rank(List<Candidate> candidates, DistanceObjective objective) =>
        [.. candidates.OrderByDescending(candidate => candidate.Fitness(objective))];

    private static bool AreSame(ImmutableArray<double> a, ImmutableArray<double> b)
    {
        for (var i = 0; i < a.Length; i++)
        {
            if (Math.Abs(a[i] - b[i]) > SameValue * Math.Max(1, Math.Abs(a[i])))
                return false;
        }
        return true;
    }

    /// <summary>
    /// The new points, in order, but with those that crowd an earlier solution last. Real models have clusters of
    /// nearly equal vertices.
    /// </summary>
    private IEnumerable<Candidate> NewAmong(IEnumerable<Candidate> ranked, DistanceObjective objective)
    {
        var radius = ClearanceRadius(objective.FirstMetric);
        var crowded = new List<Candidate>();
        foreach (var candidate in ranked.Where(candidate => region.IsNew(candidate.Point.AsSpan())))
        {
            if (candidate.NearestDistance(objective) < radius)
                crowded.Add(candidate);
            else
                yield return candidate;
        }
        foreach (var candidate in crowded)
            yield return candidate;
    }

    // The share is of the way, not of the distance, so that it means the same under a squared metric.
    private double ClearanceRadius(IDistanceMetric metric)
    {
        var origin = region.Optimum.Point;
        var farthest = region.Found.MaxBy(point => metric.Distance(point.AsSpan(), origin.AsSpan()));
        double[] partWay = [.. origin.Zip(farthest, (from, to) => from + clearance * (to - from))];
        return metric.Distance(partWay, origin.AsSpan());
    }

    /// <summary>A mix of two or three points.</summary>
    private Candidate RandomMix(Random random)
    {
        double[] mix = [.. random.Next(OneMixInThisManyHasTheOptimum) == 0 ? region.Optimum.Point : AnyPoint()];
        for (var parts = random.Next(1, 3); parts > 0; parts--)
        {
            var other = AnyPoint();
            var share = LeastShare + ShareRange * random.NextDouble();
            for (var i = 0; i < mix.Length; i++)
                mix[i] += share * (other[i] - mix[i]);
        }
        return new([.. mix]);

        ImmutableArray<double> AnyPoint() => candidates[random.Next(candidates.Count)].Point;
    }
}
