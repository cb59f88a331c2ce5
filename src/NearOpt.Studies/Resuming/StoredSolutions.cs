namespace NearOpt.Studies;

/// <summary>Which of a folder's solution files hold the alternatives that a run keeps.</summary>
/// <param name="Kept">Their numbers, rising.</param>
/// <param name="Listed">How many alternatives the folder listed.</param>
internal sealed record StoredSolutions(IReadOnlyList<int> Kept, int Listed)
{
    public static StoredSolutions None { get; } = new([], 0);

    /// <summary>Null for a file that is missing or damaged.</summary>
    public static double[]? TryRead(string folder, int id, LinearModel model)
    {
        try
        {
            return SolutionFile.Read(ResultFiles.Solution(folder, id), model);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Numbers the kept files from 1. Removes the rest, and one that was written but never listed.</summary>
    public void CloseGaps(string folder)
    {
        for (var id = 1; id <= Listed + 1; id++)
        {
            var path = ResultFiles.Solution(folder, id);
            if (id > Kept.Count)
                File.Delete(path);
            else if (Kept[id - 1] != id)
                File.Move(ResultFiles.Solution(folder, Kept[id - 1]), path, overwrite: true);
        }
    }
}
