namespace NearOpt.Studies;

/// <summary>Which of a folder's solution files hold the alternatives that a run keeps.</summary>
/// <param name="Kept">Their numbers, rising.</param>
/// <param name="Listed">How many alternatives the folder listed.</param>
internal sealed record StoredSolutions(IReadOnlyList<int> Kept, int Listed)
{
    public static StoredSolutions None { get; } = new([], 0);

    /// <summary>Numbers the kept files from 1. Removes the rest, and one that was written but never listed.</summary>
    public void CloseGaps(string folder, SolutionStore store)
    {
        for (var id = 1; id <= Listed + 1; id++)
        {
            var source = id > Kept.Count ? id : Kept[id - 1];
            foreach (var (path, kept) in store.PathsOf(folder, id).Zip(store.PathsOf(folder, source)))
            {
                if (id > Kept.Count)
                    File.Delete(path);
                else if (kept != path)
                    File.Move(kept, path, overwrite: true);
            }
        }
    }
}
