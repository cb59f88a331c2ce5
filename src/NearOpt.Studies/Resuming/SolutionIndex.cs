namespace NearOpt.Studies;

/// <summary>Finds the stored solution of an earlier search by its weights, so that no search is solved twice.</summary>
/// <param name="ownFolder">Where the searches that it hears of are stored.</param>
/// <param name="store">The run's.</param>
/// <param name="axes">The run's.</param>
internal sealed class SolutionIndex(string ownFolder, SolutionStore store, AxisSet axes)
    : ISolutionArchive,
        IRunListener
{
    private readonly Dictionary<ImmutableArray<double>, Place> places = new(VectorComparer.Instance);

    public void Add(string folder, IEnumerable<SearchEntry> searches)
    {
        foreach (var search in searches)
        {
            if (search is { Alternative: { } id, Weights.IsEmpty: false })
                places.TryAdd(search.Weights, new(folder, id, search.Point, search.Bound ?? double.NegativeInfinity));
        }
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution) => Add(ownFolder, [entry]);

    public (double[] Values, double Bound)? Find(ImmutableArray<double> weights)
    {
        if (!places.TryGetValue(weights, out var place))
            return null;
        if (store.TryRead(place.Folder, place.Id) is not { } values)
            return null;

        // Under "distinct", a duplicate names a plan that is only near the one that the search found.
        var isSame = place.Point.IsEmpty || Points.IndexOfSame([place.Point], axes.PointOf(values)) == 0;
        return isSame ? (values, place.Bound) : null;
    }

    private sealed record Place(string Folder, int Id, ImmutableArray<double> Point, double Bound);
}
