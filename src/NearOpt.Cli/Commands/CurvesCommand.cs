using System.CommandLine;
using Microsoft.Extensions.Logging;

namespace NearOpt.Cli;

internal sealed class CurvesCommand(StudyRunner runner, ProgressDisplay progress, Terminal terminal, ILogger logger)
    : StudyCommand("curves", "Finds the least cost against every axis, over its range within the budget.")
{
    protected override int Execute(ConfigInput input, bool overwrite, ParseResult parsed)
    {
        var outcome = progress.During(() => runner.FindCurves(input, overwrite, terminal.Cancellation));
        foreach (var run in outcome.RunFolders.Where(ResultFolder.HasSolutions))
        {
            if (run != outcome.Folder)
                terminal.Out.WriteLine($"# {Path.GetFileName(run)}");
            var folder = new ResultFolder(run);

            var rows = folder
                .ReadCurves()
                .SelectMany(curve => curve.Points, (curve, point) => Cells(curve.Axis, point, folder.Manifest));
            terminal.Table(["axis", "value", "objective", "against the optimum"], [.. rows]);
            logger.Note(
                $"The curves are in {Shown.Place(folder.CurvesPath)}, and drawn in {Shown.Place(folder.ReportPath)}"
            );
        }

        return ExitCode.For(outcome);
    }

    private static string[] Cells(string axis, CurvePoint point, RunManifest run) =>
        [axis, Shown.Number(point.Value), Shown.Objective(point.Objective), ExtraCost.Of(point.Objective, run)];
}
