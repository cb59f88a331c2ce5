namespace NearOpt.Infrastructure;

/// <summary>The three jobs of a submission, in the order in which they run.</summary>
public enum JobStage
{
    /// <summary>Solves each model.</summary>
    Optimum,

    /// <summary>An array whose tasks find the alternatives.</summary>
    Search,

    /// <summary>Joins the slices, and sums up a sweep.</summary>
    Merge,
}

/// <summary>Runs a study on a Slurm cluster.</summary>
public sealed class SlurmRunner
{
    private readonly Workspace workspace;

    internal SlurmRunner(Workspace workspace) => this.workspace = workspace;

    /// <summary>Checks the whole study, and plans jobs for what its folder lacks. Writes nothing.</summary>
    /// <param name="input">The study.</param>
    /// <param name="overwrite">Plans it all, and clears the folder on submitting.</param>
    /// <param name="tool">The command line that starts NearOpt on a node.</param>
    /// <param name="cancellation">Stops the check.</param>
    public Submission Plan(
        ConfigInput input,
        bool overwrite,
        IReadOnlyList<string> tool,
        CancellationToken cancellation
    )
    {
        var plan = new JobPlanner(workspace, overwrite, cancellation).Plan(input.Open());
        return new(plan, overwrite, tool);
    }

    /// <summary>Does a job's work. False if some is left undone; the reasons have been logged.</summary>
    /// <param name="planPath">The submission's plan.</param>
    /// <param name="stage">The job.</param>
    /// <param name="element">Its number in the array.</param>
    /// <param name="cancellation">Stops the job.</param>
    public bool RunJob(string planPath, JobStage stage, int element, CancellationToken cancellation)
    {
        var plan = ResultJson.Load<JobPlan>(planPath);
        return stage switch
        {
            // A folder that holds only the optimum needs no report.
            JobStage.Optimum => new JobRunner(plan, workspace.Unheard(), cancellation).Solve(),
            JobStage.Search => new JobRunner(plan, workspace, cancellation).Search(element),
            _ => new JobRunner(plan, workspace, cancellation).Merge(),
        };
    }
}
