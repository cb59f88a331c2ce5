namespace NearOpt.Studies;

/// <summary>What checking a run has shown.</summary>
/// <param name="IsDone">Its folder holds it, finished.</param>
/// <param name="CanSlice">Its searches are independent, so that cluster jobs can share them.</param>
/// <param name="Axes">How many axes it has.</param>
internal readonly record struct RunState(bool IsDone, bool CanSlice, int Axes);

/// <summary>Finds every problem that needs no solve, in every run of a study. Writes nothing.</summary>
internal sealed class StudyCheck(Study study, Workspace workspace, CancellationToken cancellation)
{
    /// <param name="overwrite">The folders are to be cleared, so that what they hold does not matter.</param>
    /// <exception cref="InputException">With every problem found.</exception>
    public RunState[] Run(bool overwrite)
    {
        if (study.IsSweep && !overwrite)
            FolderClaim.InspectForSweep(study.Folder);
        var problems = new Problems();
        RunState[] states = [.. study.Runs.Select(run => problems.Try(() => StateOf(run, overwrite), default))];
        problems.ThrowIfAny();
        return states;
    }

    private RunState StateOf(Combination run, bool overwrite)
    {
        try
        {
            using var setup = new RunSetup(
                workspace,
                run,
                new() { Overwrite = overwrite, IsQuiet = true },
                cancellation
            );
            var canSlice = setup.Experiment.Method.Descriptor.Export is WeightStrategyAttribute { Independent: true };
            return new(!overwrite && setup.IsDone(), canSlice, setup.Experiment.Axes.Count);
        }
        catch (PluginException) when (study.IsSweep)
        {
            // A broken plugin fails its own combinations, when their turn comes.
            return default;
        }
    }
}
