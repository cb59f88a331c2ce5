namespace NearOpt.Studies;

/// <summary>The three jobs of a submission, in the order in which they run.</summary>
internal enum JobStage
{
    Optimum,
    Search,
    Merge,
}

/// <summary>Writes the batch scripts of one submission.</summary>
/// <param name="slurm">The user's settings.</param>
/// <param name="tool">The command line that starts NearOpt.</param>
/// <param name="folder">The submission's folder, for the scripts, the plan and the logs.</param>
/// <param name="tasks">How many tasks the array has.</param>
internal sealed class JobScripts(SlurmSettings slurm, IReadOnlyList<string> tool, string folder, int tasks)
{
    public string PlanPath => Path.Combine(folder, "plan.json");

    public string PathOf(JobStage stage) => Path.Combine(folder, $"{Word(stage)}.sh");

    public string TextOf(JobStage stage)
    {
        var array = FormattableString.Invariant(
            $"--array=0-{Math.Min(tasks, JobPlan.LongestArray) - 1}{(slurm.MaxRunning is { } most ? $"%{most}" : "")}"
        );
        string[] options =
        [
            $"--job-name=nearopt-{Word(stage)}",
            "--ntasks=1",
            $"--cpus-per-task={slurm.Cpus}",
            .. stage == JobStage.Search ? new[] { array } : [],
            .. slurm.Options,
        ];
        var command = string.Join(' ', tool.Append("job").Append(PlanPath).Append(Word(stage)).Select(Quote));

        // With exec, the scheduler's SIGTERM reaches NearOpt itself.
        string[] lines =
        [
            "#!/bin/bash",
            .. options.Select(option => $"#SBATCH {option}"),
            "set -e",
            .. slurm.Setup,
            $"exec {command}{(stage == JobStage.Search ? " \"$SLURM_ARRAY_TASK_ID\"" : "")}",
        ];
        return string.Join('\n', lines) + "\n";
    }

    /// <summary>
    /// The arguments for sbatch. Paths go here and not in the script, where sbatch would split and expand them.
    /// </summary>
    /// <param name="stage">The job.</param>
    /// <param name="after">The jobs to wait for.</param>
    public string[] Arguments(JobStage stage, IReadOnlyCollection<string> after) =>
        [
            "--parsable",
            $"--output={Path.Combine(folder.Replace("%", "%%", StringComparison.Ordinal), Word(stage))}{(stage == JobStage.Search ? "-%a" : "")}.log",
            // The merge runs however the searches end, so that the summary tells what is missing.
            .. after.Count == 0
                ? []
                : new[]
                {
                    $"--dependency={(stage == JobStage.Search ? "afterok" : "afterany")}:{string.Join(':', after)}",
                    "--kill-on-invalid-dep=yes",
                },
            PathOf(stage),
        ];

    public static string Word(JobStage stage) => stage.ToString().ToLowerInvariant();

    /// <summary>One word for a POSIX shell, whatever it holds.</summary>
    public static string Quote(string text) =>
        text.Length > 0 && text.All(letter => char.IsAsciiLetterOrDigit(letter) || "/._-=:%".Contains(letter))
            ? text
            : $"'{text.Replace("'", "'\\''", StringComparison.Ordinal)}'";
}
