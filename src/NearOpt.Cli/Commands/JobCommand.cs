using System.CommandLine;

namespace NearOpt.Cli;

/// <summary>What the scripts of <c>submit</c> call.</summary>
internal sealed class JobCommand : Command
{
    private readonly Argument<string> plan = new("plan");
    private readonly Argument<JobStage> stage = new("stage");
    private readonly Argument<int> element = new("element") { DefaultValueFactory = _ => 0 };

    public JobCommand(SlurmRunner slurm, ProgressDisplay progress, Terminal terminal)
        : base("job")
    {
        Hidden = true;
        Add(plan);
        Add(stage);
        Add(element);
        SetAction(parsed => progress.During(() => Succeeds(parsed)) ? ExitCode.Done : ExitCode.Fault);

        bool Succeeds(ParseResult parsed) =>
            slurm.RunJob(
                parsed.GetRequiredValue(plan),
                parsed.GetValue(stage),
                parsed.GetValue(element),
                terminal.Cancellation
            );
    }
}
