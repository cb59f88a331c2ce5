using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class SubmitCommand : StudyCommand
{
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Prints the scripts, and neither writes nor submits anything.",
    };
    private readonly SlurmRunner slurm;
    private readonly Terminal terminal;

    public SubmitCommand(SlurmRunner slurm, Terminal terminal)
        : base("submit", "Runs an experiment as Slurm jobs. Submitting it again finishes what is missing.")
    {
        this.slurm = slurm;
        this.terminal = terminal;
        Add(dryRun);
    }

    protected override int Execute(ConfigInput input, bool overwrite, ParseResult parsed)
    {
        var submission = slurm.Plan(input, overwrite, OwnCommandLine(), terminal.Cancellation);
        if (submission.Tasks == 0)
            terminal.Out.WriteLine($"Nothing to submit: {Shown.Place(submission.ResultFolder)} is complete.");
        else if (parsed.GetValue(dryRun))
            terminal.Out.WriteLine(string.Join('\n', Enum.GetValues<JobStage>().Select(submission.Preview)));
        else
            Submit(submission);
        return ExitCode.Done;
    }

    private static string[] OwnCommandLine() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(SubmitCommand).Assembly.Location]
            : [Environment.ProcessPath!];

    private void Submit(Submission submission)
    {
        var jobs = submission.Submit();
        var tasks = Shown.Count(submission.Tasks, "search task");
        terminal.Out.WriteLine(
            $"Submitted job {jobs[0]} (optimum), job {jobs[1]} ({tasks}) and job {jobs[2]} (merge)."
        );
        terminal.Out.WriteLine(
            $"Results go to {Shown.Place(submission.ResultFolder)}, and logs to {Shown.Place(submission.Folder)}"
        );
    }
}
