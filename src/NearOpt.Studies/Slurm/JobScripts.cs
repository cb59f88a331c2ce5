namespace NearOpt.Studies;

/// <summary>The batch scripts of one submission.</summary>
/// <param name="slurm">The user's settings.</param>
/// <param name="tool">The command line that starts NearOpt.</param>
/// <param name="folder">The submission's folder, for the scripts, the plan and the logs.</param>
/// <param name="elements">The length of the array; 0 where the searches are one plain job.</param>
internal sealed class JobScripts(SlurmSettings slurm, IReadOnlyList<string> tool, string folder, int elements)
{
    public string PlanPath => Path.Combine(folder, "plan.json");

    /// <summary>One word for a POSIX shell, whatever it holds.</summary>
    public static string Quote(string text)
    {
        var isPlain =
            text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || "/._-=:%".Contains(letter));
        return isPlain ? text : $"'{text.Replace("'", "'\\''", StringComparison.Ordinal)}'";
    }

    public string PathOf(JobStage stage) => Path.Combine(folder, $"{Word(stage)}.sh");

    public string TextOf(JobStage stage)
    {
        var command = string.Join(' ', tool.Concat(["job", PlanPath, Word(stage)]).Select(Quote));
        var element = IsArray(stage) ? " \"$SLURM_ARRAY_TASK_ID\"" : "";

        // With exec, the scheduler's SIGTERM reaches NearOpt itself.
        string[] lines =
        [
            "#!/bin/bash",
            .. OptionsOf(stage).Concat(slurm.Options).Select(option => $"#SBATCH {option}"),
            "set -e",
            .. slurm.Setup,
            $"exec {command}{element}",
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>
    /// The arguments for sbatch. Paths go here and not in the script, where sbatch would split and expand them.
    /// </summary>
    /// <param name="stage">The job.</param>
    /// <param name="after">The jobs to wait for.</param>
    public IEnumerable<string> Arguments(JobStage stage, IReadOnlyList<SlurmJob> after)
    {
        var log = IsArray(stage) ? $"{Word(stage)}-%a.log" : $"{Word(stage)}.log";
        yield return "--parsable";
        yield return $"--output={Path.Combine(folder.Replace("%", "%%", StringComparison.Ordinal), log)}";
        if (after.Count > 0)
        {
            // The merge runs however the searches end, so that the summary tells what is missing.
            var condition = stage == JobStage.Search ? "afterok" : "afterany";
            yield return $"--dependency={condition}:{string.Join(':', after.Select(job => job.Id))}";
            yield return "--kill-on-invalid-dep=yes";

            // A job can wait only for those of its own cluster.
            foreach (var option in SlurmJob.OptionFor(after[0].Cluster))
                yield return option;
        }
        yield return PathOf(stage);
    }

    private static string Word(JobStage stage) => stage.ToString().ToLowerInvariant();

    private bool IsArray(JobStage stage) => stage == JobStage.Search && elements > 0;

    private IEnumerable<string> OptionsOf(JobStage stage)
    {
        yield return $"--job-name=nearopt-{Word(stage)}";
        yield return "--ntasks=1";
        yield return $"--cpus-per-task={slurm.Cpus}";
        if (IsArray(stage))
        {
            var throttle = slurm.MaxRunning is { } most ? $"%{most}" : "";
            yield return Invariant.Text($"--array=0-{elements - 1}{throttle}");
        }
    }
}
