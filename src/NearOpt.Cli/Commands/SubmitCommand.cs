using System.CommandLine;

namespace NearOpt.Cli;

internal static class SubmitCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "submit",
            "Runs an experiment as Slurm jobs. Submitting it again finishes what is missing."
        );
        var arguments = new ConfigArguments(command);
        var (overwrite, dryRun) = (
            RunCommand.Overwrite(),
            new Option<bool>("--dry-run")
            {
                Description = "Prints the scripts, and neither writes nor submits anything.",
            }
        );
        command.Add(overwrite);
        command.Add(dryRun);
        command.SetAction(parsed =>
            Submit(terminal, arguments.Read(parsed), parsed.GetValue(overwrite), parsed.GetValue(dryRun))
        );
        return command;
    }

    /// <summary>What the scripts call.</summary>
    public static Command CreateJob(Terminal terminal)
    {
        var (plan, stage, element) = (
            new Argument<string>("plan"),
            new Argument<JobStage>("stage"),
            new Argument<int>("element") { DefaultValueFactory = _ => 0 }
        );
        var command = new Command("job") { plan, stage, element };
        command.Hidden = true;
        command.SetAction(parsed => ProgressDisplay.Show(terminal, progress =>
            {
                // A folder that holds only the optimum needs no report.
                var workspace =
                    parsed.GetValue(stage) == JobStage.Optimum
                        ? new(terminal, progress)
                        : RunCommand.CreateWorkspace(terminal, progress);
                var runner = new JobRunner(
                    JobPlan.Load(parsed.GetRequiredValue(plan)),
                    workspace,
                    terminal.Cancellation
                );
                return runner.Run(parsed.GetValue(stage), parsed.GetValue(element)) ? ExitCode.Done : ExitCode.Fault;
            }));
        return command;
    }

    private static void Submit(Terminal terminal, ConfigDocument document, bool overwrite, bool dryRun)
    {
        var slurm = Study.Plan(document).Runs[0].Config.Slurm;
        var plan = JobPlan.Make(document, slurm, overwrite, new(terminal), terminal.Cancellation);
        var folder = ResultView.Relative(plan.ToStudy().Folder);
        if (plan.Tasks.IsEmpty)
        {
            terminal.Out.WriteLine($"Nothing to submit: {folder} is complete.");
            return;
        }
        var submission = new Submission(plan, slurm, Tool());
        if (dryRun)
        {
            foreach (var stage in Enum.GetValues<JobStage>())
            {
                var arguments = submission.Scripts.Arguments(
                    stage,
                    stage == JobStage.Optimum ? [] : [$"{stage - 1}_JOB".ToUpperInvariant()]
                );
                terminal.Out.WriteLine(
                    $"# sbatch {string.Join(' ', arguments.Select(JobScripts.Quote)).ReplaceLineEndings("\n# ")}\n{submission.Scripts.TextOf(stage)}"
                );
            }
            return;
        }
        var jobs = submission.Submit(overwrite);
        terminal.Out.WriteLine(
            $"Submitted job {jobs[0]} (optimum), job {jobs[1]} ({plan.Tasks.Length} search task{(plan.Tasks.Length == 1 ? "" : "s")}) and job {jobs[2]} (merge)."
        );
        terminal.Out.WriteLine($"Results go to {folder}, and logs to {ResultView.Relative(submission.Folder)}");
    }

    private static string[] Tool() =>
        Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.ProcessPath!, typeof(SubmitCommand).Assembly.Location]
            : [Environment.ProcessPath!];
}
