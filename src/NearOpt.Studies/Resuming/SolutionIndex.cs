namespace NearOpt.Studies;

/// <summary>Finds the stored solution of an earlier search by its weights, so that no search is solved twice.</summary>
/// <param name="ownFolder">Where the searches that it hears of are stored.</param>
/// <param name="model">The run's.</param>
internal sealed class SolutionIndex(string ownFolder, LinearModel model) : ISolutionArchive, IRunListener
{
    private readonly Dictionary<ImmutableArray<double>, Place> places = new(VectorComparer.Instance);

    public void Add(string folder, IEnumerable<SearchEntry> searches)
    {
        foreach (var search in searches)
        {
            if (search is { Alternative: { } id, Weights.IsEmpty: false })
                places.TryAdd(search.Weights, new(folder, id, search.Bound ?? double.NegativeInfinity));
        }
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution) => Add(ownFolder, [entry]);

    public (double[] Values, double Bound)? Find(ImmutableArray<double> weights)
    {
        if (!places.TryGetValue(weights, out var place))
            return null;
        return FolderRecovery.TryRead(place.Folder, place.Id, model) is { } values ? (values, place.Bound) : null;
    }

    private sealed record Place(string Folder, int Id, double Bound);
}
