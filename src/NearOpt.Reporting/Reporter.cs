namespace NearOpt.Reporting;

/// <summary>Writes a folder's measures and its report. The caller holds the folder's lock.</summary>
internal static class Reporter
{
    /// <summary>For a sweep, its own report only, from what its runs' folders hold.</summary>
    /// <exception cref="InputException">The folder is damaged, holds no solution, or cannot be written.</exception>
    public static void Write(string path)
    {
        var folder = StudyFolder.Open(path);
        var page = folder is ResultFolder run ? Measure(run) : SweepPage.Of(path);
        folder.WriteReport(page.Write);
    }

    private static Page Measure(ResultFolder folder)
    {
        var run = new RunData(folder);
        var measures = RunMeasures.Of(run);
        folder.SaveMeasures(measures.ToJson());
        return RunPage.Of(run, measures, new(folder, run));
    }
}
