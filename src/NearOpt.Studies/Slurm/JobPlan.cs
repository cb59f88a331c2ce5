using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>One task of the job array: a whole run, or a slice of one.</summary>
/// <param name="Run">The run's position in the study.</param>
/// <param name="Slice">Null for the whole run.</param>
internal sealed record JobTask(int Run, Slice? Slice);

/// <summary>
/// What one submission's jobs are to do. It holds a copy of the config, so that editing that does not reach queued
/// jobs.
/// </summary>
/// <param name="Config">With the command line's flags applied, and a full path under <c>out</c>.</param>
/// <param name="ConfigFolder">What the config's paths are relative to.</param>
/// <param name="Tasks">The work that was missing at the time.</param>
internal sealed record JobPlan(JsonObject Config, string ConfigFolder, ImmutableArray<JobTask> Tasks)
{
    /// <summary>
    /// Slurm's default limit on an array is 1001. With more tasks, each element takes several in turn.
    /// </summary>
    public const int LongestArray = 1000;

    public int FormatVersion { get; init; } = ResultJson.FormatVersion;

    public int ArrayLength() => Math.Min(Tasks.Length, LongestArray);

    public IEnumerable<JobTask> TasksOf(int element) =>
        Tasks.Where((_, position) => position % LongestArray == element);

    public Study ToStudy() => Study.Plan(new(Config, ConfigFolder, file: null));
}
