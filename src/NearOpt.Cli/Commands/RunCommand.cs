using System.CommandLine;
using NearOpt.Reporting;

namespace NearOpt.Cli;

internal static class RunCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "run",
            "Finds alternatives and writes them to a result folder. Running it again continues the folder."
        );
        var arguments = new ConfigArguments(command);
        var overwrite = Overwrite();
        command.Add(overwrite);
        command.SetAction(parsed => Run(terminal, Study.Plan(arguments.Read(parsed)), parsed.GetValue(overwrite)));
        return command;
    }

    public static Option<bool> Overwrite() =>
        new("--overwrite") { Description = "Starts afresh. Removes only the files that NearOpt wrote." };

    public static int Run(Terminal terminal, Study study, bool overwrite)
    {
        var failures = ProgressDisplay.Show(terminal, progress =>
            new StudyRunner(study, CreateWorkspace(terminal, progress), terminal.Cancellation).Run(overwrite)
        );
        if (study.IsSweep)
            ResultView.ShowSweep(terminal, study.Folder);
        else
            ResultView.ShowRun(terminal, new(study.Folder));
        ResultView.ShowReport(terminal, study.Folder);
        return CodeFor(study, failures);
    }

    public static int CodeFor(Study study, List<Exception> failures) =>
        failures.Count == 0 ? ExitCode.Done
        : failures.Count == study.Runs.Length ? ExitCode.For(failures[0])
        : ExitCode.Fault;

    public static Workspace CreateWorkspace(Terminal terminal, IProgress<ExploreProgress> progress) =>
        new(terminal, progress) { Finished = folder => Reporter.TryWrite(folder, terminal) };
}
