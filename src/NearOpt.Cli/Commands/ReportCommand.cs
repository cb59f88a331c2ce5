using System.CommandLine;
using NearOpt.Reporting;

namespace NearOpt.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("folder") { Description = "A result folder, of one run or of a sweep." };
        var command = new Command(
            "report",
            "Writes a result folder's measures and report.html again. Needs neither the model nor a solver."
        )
        {
            folder,
        };
        command.SetAction(parsed =>
        {
            var path = ConfigArguments.FullPath(parsed.GetRequiredValue(folder));

            // Reading first refuses a path that holds no results, which the lock would create.
            var runs = SweepManifest.IsIn(path) ? SweepManifest.Load(path).Runs : [];
            if (runs.IsEmpty)
                RunManifest.Load(path);
            using var guard = new FolderLock(path);
            foreach (
                var run in runs.Select(run => Path.Combine(path, run.Folder))
                    .Where(run => File.Exists(Path.Combine(run, ResultFiles.Alternatives)))
            )
            {
                terminal.Cancellation.ThrowIfCancellationRequested();
                using var own = new FolderLock(run);
                Reporter.TryWrite(run, terminal);
            }
            if (!runs.IsEmpty)
                SweepSummary.Write(path);
            Reporter.Write(path);
            ResultView.ShowReport(terminal, path);
            return ExitCode.Done;
        });
        return command;
    }
}
