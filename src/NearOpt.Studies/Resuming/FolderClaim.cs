namespace NearOpt.Studies;

/// <summary>Decides whether a run or a sweep may write into a folder. Changes nothing.</summary>
internal static class FolderClaim
{
    /// <summary>The manifest of the work that the run continues; null when it starts afresh.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public static RunManifest? Inspect(string folder, RunSetup wanted)
    {
        if (ResultFiles.Has(folder, ResultFiles.Sweep))
            throw Refusal(folder, ["it holds a sweep, with each run in a folder of its own"]);
        if (!ResultFolder.IsIn(folder))
        {
            RefuseForeign(ResultFiles.Present(folder).Where(file => !ResultFiles.IsExpendable(file)));
            return null;
        }
        var stored = RunManifest.Load(folder);
        if (stored.Optimum is null)
            return null;
        var difference = new ExperimentDifference(stored, wanted);
        if (difference.OfOptimum.Any() || (difference.OfSearches.Any() && WouldLoseWork(folder, stored, difference)))
            throw Refusal(folder, [.. difference.OfOptimum, .. difference.OfSearches]);
        return stored;
    }

    /// <exception cref="InputException">The folder holds something other than a sweep.</exception>
    public static void InspectForSweep(string folder)
    {
        if (ResultFiles.Has(folder, ResultFiles.Sweep))
            return;
        if (ResultFolder.IsIn(folder))
            throw Refusal(folder, ["it holds a single run"]);
        string[] replaced = [ResultFiles.Summary, ResultFiles.Report];
        RefuseForeign(replaced.Select(name => Path.Combine(folder, name)).Where(File.Exists));
    }

    private static void RefuseForeign(IEnumerable<string> files)
    {
        if (files.FirstOrDefault() is not { } file)
            return;
        throw new InputException(
            $"{file} would be replaced, and nothing beside it shows that NearOpt wrote it. "
                + "Move it, or choose another folder with --out."
        );
    }

    private static InputException Refusal(string folder, IEnumerable<string> differences) =>
        new(
            $"{folder} holds another experiment: {string.Join("; ", differences)}. "
                + "Choose another folder with --out, or pass --overwrite to delete those results."
        );

    // The optimum serves any searches, and the ranges serve any method.
    private static bool WouldLoseWork(string folder, RunManifest stored, ExperimentDifference difference)
    {
        if (!ResultFiles.Has(folder, ResultFiles.Journal))
            return true;
        if (ResultFiles.HasSolution(folder, 1) || ResultFiles.SliceFolders(folder).Any())
            return true;
        var lines = Journal.Read(folder, stored.Axes.Length);
        return lines.Searches().Any() || (lines.Count > 0 && difference.OfRegion.Any());
    }
}
