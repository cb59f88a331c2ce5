using System.CommandLine;
using Microsoft.Extensions.Logging;

namespace NearOpt.Cli;

internal sealed class RangesCommand(StudyRunner runner, ProgressDisplay progress, Terminal terminal, ILogger logger)
    : StudyCommand(
        "ranges",
        "Finds the least and most of every axis within the budget. A run into the same folder takes them over."
    )
{
    protected override int Execute(ConfigInput input, bool overwrite, ParseResult parsed)
    {
        var outcome = progress.During(() => runner.FindRanges(input, overwrite, terminal.Cancellation));
        foreach (var run in outcome.RunFolders.Where(ResultFolder.HasRanges))
        {
            if (run != outcome.Folder)
                terminal.Out.WriteLine($"# {Path.GetFileName(run)}");
            var folder = new ResultFolder(run);
            terminal.Table(["axis", "optimum", "min", "max", "status"], [.. RangeLine.Of(folder).Select(Cells)]);
            logger.Note($"The ranges are in {Shown.Place(folder.RangesPath)}");
        }
        return ExitCode.For(outcome);
    }

    private static string[] Cells(RangeLine line) =>
        [line.Axis, Shown.Number(line.Optimum), Shown.Number(line.Min), Shown.Number(line.Max), line.Status];
}
