using System.CommandLine;
using Microsoft.Extensions.Logging;
using NearOpt.Reporting;

namespace NearOpt.Cli;

internal static class RangesCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "ranges",
            "Finds the least and most of every axis within the budget. A run into the same folder takes them over."
        );
        var arguments = new ConfigArguments(command);
        var overwrite = RunCommand.Overwrite();
        command.Add(overwrite);
        command.SetAction(parsed =>
        {
            var study = Study.Plan(arguments.Read(parsed));
            var failures = ProgressDisplay.Show(terminal, progress =>
                new StudyRunner(
                    study,
                    RunCommand.CreateWorkspace(terminal, progress),
                    terminal.Cancellation
                ).FindRanges(parsed.GetValue(overwrite))
            );
            foreach (var run in study.Runs.Where(run => File.Exists(Path.Combine(run.Folder, ResultFiles.Ranges))))
            {
                if (study.IsSweep)
                    terminal.Out.WriteLine($"# {run.Name}");
                Show(terminal, new(run.Folder));
            }
            return RunCommand.CodeFor(study, failures);
        });
        return command;
    }

    private static void Show(Terminal terminal, ResultFolder folder)
    {
        var run = new RunData(folder);
        terminal.Table(
            ["axis", "optimum", "min", "max", "status"],
            run.Ranges.Select(
                (range, i) =>
                    new[]
                    {
                        run.Axes[i].Name,
                        ResultView.Short(run.Rows[0].Point[i]),
                        ResultView.Short(range!.Min.Value),
                        ResultView.Short(range.Max.Value),
                        range.Words + (range.IsExact ? "" : " (may be wider)"),
                    }
            )
        );
        terminal.LogInformation(
            "The ranges are in {File}",
            ResultView.Relative(Path.Combine(folder.Path, ResultFiles.Ranges))
        );
    }
}
