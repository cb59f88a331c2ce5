namespace NearOpt.Region;

/// <summary>
/// Keeps cuts only while they take less <see cref="Effort"/> than whole solves would, and mostly work.
/// </summary>
internal sealed class CutTrial(long wholeSolveWork)
{
    // The first searches are the dearest, since they lay the planes that later ones use. In whole solves.
    private const int HeadStart = 2;

    private const int FreeFailures = 3;
    private const int SearchesPerFailure = 4;

    private int searches;
    private int failures;

    private long WorkLimit => double.ConvertToInteger<long>((HeadStart + searches) * (double)wholeSolveWork);

    /// <summary>Counts one more search, and gives the most work that it and all before it may take.</summary>
    public long NextWorkLimit()
    {
        searches++;
        return WorkLimit;
    }

    public bool GivesUpAfterFailure(long work) =>
        work > WorkLimit || ++failures > FreeFailures + searches / SearchesPerFailure;
}
