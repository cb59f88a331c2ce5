namespace NearOpt.Studies;

/// <summary>Finds the stored solution of an earlier search by its weights, so that no search is solved twice.</summary>
internal sealed class SolutionIndex(LinearModel model) : ISolutionArchive
{
    private readonly Dictionary<ImmutableArray<double>, (string Folder, int Id, double Bound)> places = new(
        VectorComparer.Instance
    );

    public void Add(string folder, SearchEntry entry)
    {
        if (entry is { Alternative: { } id, Weights.IsEmpty: false })
            places.TryAdd(entry.Weights, (folder, id, entry.Bound ?? double.NegativeInfinity));
    }

    public (double[] Values, double Bound)? Find(ImmutableArray<double> weights) =>
        places.TryGetValue(weights, out var place)
        && FolderRecovery.TryRead(place.Folder, place.Id, model) is { } values
            ? (values, place.Bound)
            : null;
}
