namespace NearOpt.Studies;

/// <summary>Removes what NearOpt wrote from a folder, and leaves everything else. The caller holds its lock.</summary>
internal static class FolderCleaner
{
    /// <summary>Removes a run or a sweep.</summary>
    public static void Clear(string folder) => Disk.Guard(folder, () =>
        {
            if (ResultFiles.Has(folder, ResultFiles.Sweep))
                ClearSweep(folder);
            if (ResultFolder.IsIn(folder))
                ClearRun(folder);
        });

    public static void ClearSlices(string folder) => Disk.Guard(folder, () =>
        {
            foreach (var slice in ResultFiles.SliceFolders(folder))
                ClearInner(slice);
            Disk.RemoveIfEmpty(Path.Combine(folder, ResultFiles.Slices));
        });

    private static void ClearSweep(string folder)
    {
        foreach (var run in new SweepFolder(folder).RunFolders.Where(Directory.Exists))
            ClearInner(run);
        foreach (var name in new[] { ResultFiles.Summary, ResultFiles.Report, ResultFiles.Sweep })
            File.Delete(Path.Combine(folder, name));
    }

    private static void ClearRun(string folder)
    {
        // Loading refuses a run.json that is someone else's. A journal vouches for one that is damaged.
        if (!ResultFiles.Has(folder, ResultFiles.Journal))
            RunManifest.Load(folder);
        ClearSlices(folder);
        var solutions = ResultFiles.SolutionFolders(folder);
        foreach (var file in ResultFiles.Present(folder).ToList())
            File.Delete(file);
        solutions.ForEach(Disk.RemoveIfEmpty);
    }

    private static void ClearInner(string folder)
    {
        using (new FolderLock(folder))
            Clear(folder);
        Disk.RemoveIfEmpty(folder);
    }
}
