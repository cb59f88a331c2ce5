namespace NearOpt.Infrastructure;

/// <summary>What checking one run has shown.</summary>
/// <param name="Folder">The run's.</param>
/// <param name="Solutions">How many it lists.</param>
/// <param name="Faults">Empty if all is well.</param>
public sealed record FolderCheck(string Folder, int Solutions, IReadOnlyList<string> Faults);

/// <summary>Checks results against their model again, without a solver.</summary>
public static class FolderVerifier
{
    /// <summary>Checks a run, or each run that a sweep lists, as it comes to it.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="modelPath">Where the model is, if it has moved.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <exception cref="InputException">The folder holds no results, or the model cannot be read.</exception>
    public static IEnumerable<FolderCheck> Check(string path, string? modelPath, CancellationToken cancellation)
    {
        var folder = StudyFolder.Open(path);
        return folder is SweepFolder sweep
            ? sweep.RunFolders.Select(run => CheckListed(run, modelPath, cancellation))
            : [RunVerifier.Check((ResultFolder)folder, modelPath, cancellation)];
    }

    private static FolderCheck CheckListed(string path, string? modelPath, CancellationToken cancellation)
    {
        if (!ResultFolder.IsIn(path))
        {
            var name = Path.GetFileName(path);
            return new(path, 0, [$"the run {name} was deleted, or has not begun. Run the sweep again to make it"]);
        }
        ResultFolder run;
        try
        {
            run = new(path);
        }
        catch (InputException damage)
        {
            return new(path, 0, [damage.Message]);
        }
        return RunVerifier.Check(run, modelPath, cancellation);
    }
}
