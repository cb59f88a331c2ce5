namespace NearOpt.Studies;

/// <summary>Decides whether a run may write into a folder, and clears a folder of what NearOpt wrote.</summary>
internal static class FolderClaim
{
    /// <summary>The manifest of the work that the run continues; null when it starts afresh. Changes nothing.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public static RunManifest? Inspect(string folder, RunManifest wanted)
    {
        if (File.Exists(Path.Combine(folder, ResultFiles.Sweep)))
            throw Refusal(folder, ["it holds a sweep, with each run in a folder of its own"]);
        if (!File.Exists(Path.Combine(folder, ResultFiles.Manifest)))
            return ResultFiles.Present(folder).FirstOrDefault(file => !ResultFiles.IsUnfinished(file)) is { } foreign
                ? throw Foreign(foreign)
                : null;
        var stored = RunManifest.Load(folder);
        if (stored.Optimum is null)
            return null;
        string[] optimum = [.. ExperimentDifference.OfOptimum(stored, wanted)],
            searches = [.. ExperimentDifference.OfSearches(stored, wanted)];
        return optimum.Length > 0 || (searches.Length > 0 && WouldLoseWork(folder, stored, wanted))
            ? throw Refusal(folder, [.. optimum, .. searches])
            : stored;
    }

    public static InputException Foreign(string file) =>
        new(
            $"{file} would be replaced, and nothing beside it shows that NearOpt wrote it. Move it, or choose another folder with --out."
        );

    public static InputException Refusal(string folder, IEnumerable<string> differences) =>
        new(
            $"{folder} holds another experiment: {string.Join("; ", differences)}. Choose another folder with --out, or pass --overwrite to delete those results."
        );

    /// <summary>
    /// Removes a run's or a sweep's own files, and leaves everything else. The caller holds the folder's lock.
    /// </summary>
    public static void Clear(string folder) => ResultFiles.Guard(folder, () =>
        {
            if (File.Exists(Path.Combine(folder, ResultFiles.Sweep)))
            {
                foreach (var run in SweepManifest.Load(folder).Runs)
                    ClearInner(Path.Combine(folder, run.Folder));
                foreach (var name in (string[])[ResultFiles.Summary, ResultFiles.Report, ResultFiles.Sweep])
                    File.Delete(Path.Combine(folder, name));
            }
            if (!File.Exists(Path.Combine(folder, ResultFiles.Manifest)))
                return;

            // The journal vouches for a manifest that is damaged.
            if (!File.Exists(Path.Combine(folder, ResultFiles.Journal)))
                RunManifest.Load(folder);
            ClearSlices(folder);
            foreach (var file in ResultFiles.Present(folder).ToList())
                File.Delete(file);
            ResultFiles.RemoveIfEmpty(Path.Combine(folder, ResultFiles.Solutions));
        });

    public static void ClearSlices(string folder) => ResultFiles.Guard(folder, () =>
        {
            foreach (var slice in SliceFolders(folder))
                ClearInner(slice);
            ResultFiles.RemoveIfEmpty(Path.Combine(folder, ResultFiles.Slices));
        });

    public static IEnumerable<string> SliceFolders(string folder) =>
        Path.Combine(folder, ResultFiles.Slices) is var slices && Directory.Exists(slices)
            ? Directory
                .GetDirectories(slices)
                .Where(slice => File.Exists(Path.Combine(slice, ResultFiles.Manifest)))
                .Order(StringComparer.Ordinal)
            : [];

    // The optimum serves any searches, and the ranges serve any method.
    private static bool WouldLoseWork(string folder, RunManifest stored, RunManifest wanted) =>
        !File.Exists(Path.Combine(folder, ResultFiles.Journal))
        || File.Exists(ResultFiles.Solution(folder, 1))
        || SliceFolders(folder).Any()
        || (
            Journal.Read(folder, stored.Axes.Length) is { Count: > 0 } lines
            && (lines.Exists(line => line.Search is not null) || ExperimentDifference.OfRanges(stored, wanted).Any())
        );

    private static void ClearInner(string folder)
    {
        if (!Directory.Exists(folder))
            return;
        using (new FolderLock(folder))
            Clear(folder);
        ResultFiles.RemoveIfEmpty(folder);
    }
}
