namespace NearOpt.Studies;

/// <summary>Divides what is missing from a study's folder into tasks.</summary>
internal sealed class JobPlanner(Workspace workspace, bool overwrite, CancellationToken cancellation)
{
    private const int AlternativesPerSlice = 10;
    private const int MostSlicesByDefault = 20;

    /// <exception cref="InputException">With every problem that needs no solve.</exception>
    public JobPlan Plan(ConfigDocument document)
    {
        var study = Study.Plan(document);
        if (!overwrite)
            study = EarlierRuns.Reuse(study, workspace, cancellation);
        var first = study.Runs[0];
        document = document.With(new("out", study.Folder));
        if (!document["workers"].IsGiven && first.Values.Find("workers") is null)
            document = document.With(new("workers", first.Config.Slurm.Cpus));

        var states = new StudyCheck(study, workspace, cancellation).Run(overwrite);
        var tasks = states.SelectMany((state, position) => TasksOf(study, position, state));
        return new(document.ToJson(), document.Folder, [.. tasks])
        {
            LongestArray = ArrayLimit.Ask(first.Config.Slurm),
            RunNames = study.IsSweep ? [.. study.Runs.Select(run => run.Name)] : null,
        };
    }

    // A sweep has its combinations to fill the cluster with.
    private static int DefaultSlices(Study study, int missing) =>
        study.IsSweep ? 1 : Math.Min(MostSlicesByDefault, (int)Math.Ceiling((double)missing / AlternativesPerSlice));

    private IEnumerable<JobTask> TasksOf(Study study, int position, RunState state)
    {
        if (state.IsDone)
            return [];
        if (!state.CanSlice)
            return [new(position, null)];

        var run = study.Runs[position];
        var earlier = overwrite ? [] : ResultTables.ReadSearches(run.Folder, state.Axes);
        var missing = run.Config.Options.Alternatives - earlier.Count(search => search.Outcome == Outcome.Found);
        var slices = Math.Min(missing, run.Config.Slurm.Slices ?? DefaultSlices(study, missing));
        if (slices <= 1)
            return [new(position, null)];
        return Enumerable
            .Range(earlier.Count, slices)
            .Select(first => new JobTask(position, new(first, slices, earlier.Count + missing)));
    }
}
