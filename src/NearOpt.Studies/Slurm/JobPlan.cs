using System.Text.Json;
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
    /// Slurm's default limit on an array is 1001. With more tasks than this, each array element takes several in turn.
    /// </summary>
    public const int LongestArray = 1000;

    private const int AlternativesPerSlice = 10,
        MostSlicesByDefault = 20;

    public int FormatVersion { get; init; } = RunManifest.CurrentVersion;

    /// <summary>Checks the whole study, and lists what is missing from its folder. Writes nothing.</summary>
    public static JobPlan Make(
        ConfigDocument document,
        SlurmSettings slurm,
        bool afresh,
        Workspace workspace,
        CancellationToken cancellation
    )
    {
        var study = Study.Plan(document);
        document.Override("out", study.Folder);
        if (document.Root.Find("workers") is null && study.Runs[0].Values.Find("workers") is null)
            document.Set("workers", slurm.Cpus);
        var states = new StudyRunner(study, workspace, cancellation).Validate(checkFolders: !afresh);
        var tasks = new List<JobTask>();
        foreach (var (run, state) in states.Index().Where(entry => !entry.Item.IsDone))
        {
            var (folder, wanted) = (study.Runs[run].Folder, study.Runs[run].Config.Options.Alternatives);
            var earlier = afresh || !state.CanSlice ? [] : ResultTables.ReadSearches(folder, state.Axes);
            var missing = wanted - earlier.Count(search => search.Outcome == Outcome.Found);

            // A sweep has its combinations to fill the cluster with.
            var slices = Math.Min(
                missing,
                slurm.Slices
                    ?? (
                        study.IsSweep
                            ? 1
                            : Math.Min(MostSlicesByDefault, (missing + AlternativesPerSlice - 1) / AlternativesPerSlice)
                    )
            );
            if (state.CanSlice && slices > 1)
                tasks.AddRange(
                    Enumerable
                        .Range(0, slices)
                        .Select(index => new JobTask(run, new(earlier.Count + index, slices, earlier.Count + missing)))
                );
            else
                tasks.Add(new(run, null));
        }
        return new(document.Root, document.Folder, [.. tasks]);
    }

    public static JobPlan Load(string path) => RunManifest.LoadVersioned<JobPlan>(path);

    public Study ToStudy() => Study.Plan(new(Config, ConfigFolder, null));

    public void Save(string path) =>
        ResultFiles.Write(path, writer => writer.WriteLine(JsonSerializer.Serialize(this, RunManifest.Json)));
}
