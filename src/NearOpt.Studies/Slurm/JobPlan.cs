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
    public int FormatVersion { get; init; } = ResultJson.FormatVersion;

    /// <summary>
    /// The site's limit. With more tasks, each element takes several in turn. With 0, one job takes all.
    /// </summary>
    public int LongestArray { get; init; } = ArrayLimit.Assumed;

    /// <summary>The names of a sweep's folders; null for those that follow from the values.</summary>
    public IReadOnlyList<string>? RunNames { get; init; }

    /// <summary>0 for a plain job.</summary>
    public int ArrayLength() => Math.Min(Tasks.Length, LongestArray);

    public IEnumerable<JobTask> TasksOf(int element) =>
        Tasks.Where((_, position) => position % Math.Max(1, LongestArray) == element);

    public Study ToStudy()
    {
        var study = Study.Plan(new(Config, ConfigFolder, file: null));
        return RunNames is null ? study : study.WithNames(RunNames);
    }
}
