namespace NearOpt.Infrastructure;

/// <summary>What checking one run has shown.</summary>
/// <param name="Folder">The run's.</param>
/// <param name="Solutions">How many it lists.</param>
/// <param name="Faults">Empty if all is well.</param>
public sealed record Verdict(string Folder, int Solutions, IReadOnlyList<string> Faults);

/// <summary>Checks results against their model again, without a solver.</summary>
public static class FolderVerifier
{
    /// <summary>Gives a verdict on a run, or on each run of a sweep as it comes to it.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="modelPath">Where the model is, if it has moved.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <exception cref="InputException">The folder holds no results, or the model cannot be read.</exception>
    public static IEnumerable<Verdict> Check(string path, string? modelPath, CancellationToken cancellation)
    {
        var folder = StudyFolder.Open(path);
        if (folder is not SweepFolder sweep)
            return [RunVerifier.Check((ResultFolder)folder, modelPath, cancellation)];
        return sweep
            .RunFolders.Where(Directory.Exists)
            .Select(run => RunVerifier.Check(new(run), modelPath, cancellation));
    }
}
