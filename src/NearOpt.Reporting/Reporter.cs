using Microsoft.Extensions.Logging;

namespace NearOpt.Reporting;

/// <summary>Writes a folder's measures and its report. The caller holds the folder's lock.</summary>
internal static class Reporter
{
    /// <summary>For a sweep, its own report only, from what its runs' folders hold.</summary>
    /// <exception cref="InputException">The folder is damaged, holds no solution, or cannot be written.</exception>
    public static void Write(string folder)
    {
        var page = SweepManifest.IsIn(folder) ? SweepPage.Of(folder) : Measure(new(folder));
        ResultFiles.Write(Path.Combine(folder, ResultFiles.Report), page.Write, durable: false);
    }

    /// <summary>
    /// For the end of a run, whose results are safe by now: whatever goes wrong here is only a warning.
    /// </summary>
    public static void TryWrite(string folder, ILogger logger)
    {
        try
        {
            Write(folder);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            logger.LogWarning(
                "The report could not be written: {Reason} The results are not affected, and 'nearopt report' tries again.",
                error.Message
            );
            logger.LogDebug("{Error}", error);
        }
    }

    private static Page Measure(ResultFolder folder)
    {
        var run = new RunData(folder);
        var measures = RunMeasures.Of(run);
        (folder.Manifest with { Measures = measures.ToJson() }).Save(folder.Path);
        return RunPage.Of(run, measures);
    }
}
