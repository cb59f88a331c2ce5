namespace NearOpt.Methods.Spread;

/// <summary>The plans that have been found and not yet shown, each with its distance from those that have.</summary>
internal sealed class Candidates(IRegion region, Separation separation)
{
    // Whole solutions are kept up to 256 MB.
    private const int MostValues = 32_000_000;

    private readonly List<Candidate> waiting = [];

    /// <summary>The optimum's point and that of every solve.</summary>
    public List<ImmutableArray<double>> Known { get; } = [region.Optimum.Point];

    /// <summary>The start of <see cref="IRegion.Found"/>, and all of it once a resumed run has caught up.</summary>
    public List<ImmutableArray<double>> Shown { get; } = [region.Optimum.Point];

    public double? FarthestDistance => waiting.Max(candidate => (double?)candidate.Distance);

    public void Add(Candidate solved)
    {
        if (solved.Point.IsEmpty)
            return;
        if (separation.Include(solved.Point))
            waiting.ForEach(Measure);
        Known.Add(solved.Point);
        var hasRoom = (long)waiting.Count * region.Model.VariableCount < MostValues;
        waiting.Add(hasRoom ? solved : solved with { Result = null });
        Measure(waiting[^1]);
        waiting.RemoveAll(candidate => candidate.Distance == 0);
    }

    /// <summary>Those that are far enough out, farthest first. The host judges each before the next is taken.</summary>
    /// <param name="far">The least distance.</param>
    /// <param name="isReplay">Takes only what an earlier attempt has shown, and yields nothing.</param>
    public IEnumerable<SearchResult> Show(double far, bool isReplay)
    {
        while (CatchUp(isReplay) && waiting.MaxBy(candidate => candidate.Distance) is { } next && next.Distance >= far)
        {
            waiting.Remove(next);
            if (region.IsNew(next.Point.AsSpan()))
                yield return next.Result ?? Realise(next.Point);
        }

        bool CatchUp(bool onlyWhatIsDue)
        {
            while (Shown.Count < region.Found.Count && (!onlyWhatIsDue || IsDue(region.Found[Shown.Count])))
                Adopt(region.Found[Shown.Count]);
            return !onlyWhatIsDue;
        }

        bool IsDue(ImmutableArray<double> plan) =>
            waiting.Exists(candidate => candidate.Distance >= far && separation.AreSame(candidate.Point, plan));
    }

    /// <summary>Solves for the plan at a point, or for a lean one below it.</summary>
    public SearchResult Realise(ImmutableArray<double> point) =>
        region.IsLean ? region.SearchLean(point.AsSpan()) : region.SearchNearest(point.AsSpan(), separation.PerUnit);

    private void Adopt(ImmutableArray<double> plan)
    {
        Shown.Add(plan);
        waiting.RemoveAll(candidate => separation.AreSame(candidate.Point, plan));
        foreach (var candidate in waiting)
            candidate.Distance = Math.Min(candidate.Distance, separation.Between(candidate.Point.AsSpan(), plan));
    }

    private void Measure(Candidate candidate) =>
        candidate.Distance = separation.ToNearest(candidate.Point.AsSpan(), Shown);
}
