using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace NearOpt.Studies;

/// <summary>
/// Hands a plan to Slurm as three jobs. Each submission keeps its files in a numbered folder under <c>slurm</c>.
/// </summary>
internal sealed class Submission
{
    private const string JobsFile = "jobs.txt";

    private readonly JobPlan plan;
    private readonly string root,
        resultFolder;

    public Submission(JobPlan plan, SlurmSettings slurm, IReadOnlyList<string> tool)
    {
        (this.plan, resultFolder) = (plan, plan.ToStudy().Folder);
        root = Path.Combine(resultFolder, "slurm");
        Folder = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => Path.Combine(root, number.ToString(CultureInfo.InvariantCulture)))
            .First(path => !Path.Exists(path));
        Scripts = new(slurm, tool, Folder, plan.Tasks.Length);
    }

    public string Folder { get; }

    public JobScripts Scripts { get; }

    /// <summary>
    /// Submits the jobs, behind any of an earlier submission that have not ended, and gives their ids.
    /// </summary>
    /// <exception cref="InputException">
    /// Slurm is absent or refuses a job. None of this submission's is then left in the queue.
    /// </exception>
    public List<string> Submit(bool overwrite)
    {
        var earlier = ActiveJobs();
        if (overwrite)
        {
            if (earlier.Count > 0)
                throw new InputException(
                    $"Jobs {string.Join(", ", earlier)} are still working on {resultFolder}. Cancel them with scancel before you overwrite it."
                );
            using var guard = new FolderLock(resultFolder);
            FolderClaim.Clear(resultFolder);
        }
        ResultFiles.Guard(Folder, () => Directory.CreateDirectory(Folder));
        plan.Save(Scripts.PlanPath);
        var jobs = new List<string>();
        try
        {
            foreach (var stage in Enum.GetValues<JobStage>())
            {
                ResultFiles.Write(Scripts.PathOf(stage), writer => writer.Write(Scripts.TextOf(stage)));

                // On a federation the answer is "id;cluster".
                jobs.Add(
                    Call("sbatch", Scripts.Arguments(stage, jobs.Count > 0 ? jobs[^1..] : earlier))
                        .Trim()
                        .Split('\n')[^1]
                        .Split(';')[0]
                );
            }
            ResultFiles.Write(Path.Combine(Folder, JobsFile), writer => jobs.ForEach(writer.WriteLine));
        }
        catch (InputException) when (jobs.Count > 0)
        {
            Call("scancel", jobs);
            throw;
        }
        return jobs;
    }

    private List<string> ActiveJobs()
    {
        var submitted = Directory.Exists(root)
            ? Directory.GetFiles(root, JobsFile, SearchOption.AllDirectories).SelectMany(File.ReadLines).ToList()
            : [];

        // Asking for the ids themselves fails once Slurm has forgotten one.
        return submitted.Count == 0
            ? []
            :
            [
                .. Call("squeue", ["--noheader", "--format=%F", $"--user={Environment.UserName}"])
                    .Split('\n', StringSplitOptions.TrimEntries)
                    .Intersect(submitted),
            ];
    }

    private static string Call(string program, IEnumerable<string> arguments)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            var (error, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
            process.WaitForExit();
            return process.ExitCode == 0
                ? output
                : throw new InputException(
                    $"{program} failed: {error.Result.Trim().ReplaceLineEndings(" ")} Check the config's \"slurm\" settings against the cluster's."
                );
        }
        catch (Win32Exception error)
        {
            throw new InputException(
                $"{program} was not found. Submit from a node of a Slurm cluster, or see the scripts with --dry-run.",
                error
            );
        }
    }
}
