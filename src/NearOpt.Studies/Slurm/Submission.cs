namespace NearOpt.Infrastructure;

/// <summary>
/// Three jobs, ready for Slurm. Each submission keeps its files in a numbered folder under <c>slurm</c>.
/// </summary>
public sealed class Submission
{
    private const string JobsFile = "jobs.txt";

    private readonly JobPlan plan;
    private readonly bool overwrite;
    private readonly JobScripts scripts;

    internal Submission(JobPlan plan, bool overwrite, IReadOnlyList<string> tool)
    {
        this.plan = plan;
        this.overwrite = overwrite;
        var study = plan.ToStudy();
        ResultFolder = study.Folder;
        Folder = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => Path.Combine(AllSubmissions, Invariant.Text($"{number}")))
            .First(path => !Path.Exists(path));
        scripts = new(study.Runs[0].Config.Slurm, tool, Folder, plan.ArrayLength());
    }

    /// <summary>Where the results go.</summary>
    public string ResultFolder { get; }

    /// <summary>Where the scripts and the logs go.</summary>
    public string Folder { get; }

    /// <summary>How many runs and slices are to be searched; 0 if the study is complete.</summary>
    public int Tasks => plan.Tasks.Length;

    private string AllSubmissions => Path.Combine(ResultFolder, "slurm");

    /// <summary>A job's script, under a comment that shows how it would be submitted.</summary>
    public string Preview(JobStage stage)
    {
        SlurmJob[] after = stage == JobStage.Optimum ? [] : [new($"{stage - 1}_JOB".ToUpperInvariant(), null)];
        var arguments = string.Join(' ', scripts.Arguments(stage, after).Select(JobScripts.Quote));
        return $"# sbatch {arguments.ReplaceLineEndings("\n# ")}\n{scripts.TextOf(stage)}";
    }

    /// <summary>
    /// Submits the jobs, behind any of an earlier submission that have not ended, and names them.
    /// </summary>
    /// <exception cref="InputException">Slurm is absent or refuses a job. None is then left in the queue.</exception>
    public IReadOnlyList<string> Submit()
    {
        var active = SlurmClient.Active(EarlierJobs());
        if (overwrite)
            ClearResults(active);
        Disk.Guard(Folder, () => Directory.CreateDirectory(Folder));
        ResultJson.Save(scripts.PlanPath, plan);
        var jobs = new List<SlurmJob>();
        try
        {
            foreach (var stage in Enum.GetValues<JobStage>())
            {
                Disk.Write(scripts.PathOf(stage), file => file.Write(scripts.TextOf(stage)));
                jobs.Add(SlurmClient.Submit(scripts.Arguments(stage, jobs.Count > 0 ? [jobs[^1]] : active)));
            }
            Disk.Write(Path.Combine(Folder, JobsFile), file => jobs.ForEach(job => file.WriteLine(job.Parsable)));
        }
        catch (InputException) when (jobs.Count > 0)
        {
            SlurmClient.Cancel(jobs);
            throw;
        }
        return jobs.ConvertAll(job => job.ToString());
    }

    private IEnumerable<SlurmJob> EarlierJobs()
    {
        if (!Directory.Exists(AllSubmissions))
            return [];
        var lists = Directory.GetFiles(AllSubmissions, JobsFile, SearchOption.AllDirectories);
        return lists.SelectMany(File.ReadLines).Select(SlurmJob.Parse);
    }

    private void ClearResults(List<SlurmJob> active)
    {
        if (active.Count > 0)
        {
            throw new InputException(
                $"Jobs {string.Join(", ", active)} are still working on {ResultFolder}. "
                    + "Cancel them with scancel before you overwrite it."
            );
        }
        using var guard = new FolderLock(ResultFolder);
        FolderCleaner.Clear(ResultFolder);
    }
}
