using Microsoft.Extensions.Logging;
using NearOpt.Reporting;

namespace NearOpt.Infrastructure;

/// <summary>Writes measures and reports: when a run ends, and again on request.</summary>
public sealed class ReportService(ILogger logger) : IFolderListener
{
    /// <summary>The results are safe by now, so whatever goes wrong here is only a warning.</summary>
    public void FolderWritten(string folder)
    {
        try
        {
            Reporter.Write(folder);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            logger.Warn(
                $"The report could not be written: {error.Message} "
                    + $"The results are not affected, and 'nearopt report' tries again."
            );
            logger.LogDebug("{Error}", error);
        }
    }

    /// <summary>For a sweep, this takes in each of its runs and its summary.</summary>
    /// <exception cref="InputException">The folder is damaged, holds no solution, or cannot be written.</exception>
    public void Rewrite(StudyFolder folder, CancellationToken cancellation)
    {
        using var guard = StudyFolder.Lock(folder.Path);
        if (folder is SweepFolder sweep)
        {
            foreach (var run in sweep.RunFolders.Where(ResultFolder.HasSolutions))
            {
                cancellation.ThrowIfCancellationRequested();
                using var own = StudyFolder.Lock(run);
                FolderWritten(run);
            }
            sweep.WriteSummary();
        }
        Reporter.Write(folder.Path);
    }
}
