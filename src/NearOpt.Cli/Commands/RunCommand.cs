using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class RunCommand(StudyRunner runner, ProgressDisplay progress, Terminal terminal)
    : StudyCommand(
        "run",
        "Finds alternatives and writes them to a result folder. Running it again continues the folder."
    )
{
    protected override int Execute(ConfigInput input, bool overwrite, ParseResult parsed)
    {
        var outcome = progress.During(() => runner.Run(input, overwrite, terminal.Cancellation));
        var folder = StudyFolder.Open(outcome.Folder);
        terminal.ShowResults(folder);
        terminal.ShowReport(folder);
        return ExitCode.For(outcome);
    }
}
