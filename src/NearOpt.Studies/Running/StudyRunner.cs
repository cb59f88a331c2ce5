using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Studies;

/// <summary>What checking a run has shown.</summary>
/// <param name="IsDone">Its folder holds it, finished.</param>
/// <param name="CanSlice">Its searches are independent, so that cluster jobs can share them.</param>
/// <param name="Axes">How many axes it has.</param>
internal readonly record struct RunState(bool IsDone, bool CanSlice, int Axes);

/// <summary>Runs a study on this machine.</summary>
internal sealed class StudyRunner(Study study, Workspace workspace, CancellationToken cancellation)
{
    /// <summary>
    /// Runs every combination. In a sweep, one that fails does not stop the rest, and its error is returned.
    /// </summary>
    public List<Exception> Run(bool overwrite) => ForEach(overwrite, (run, _) => run.Run(overwrite && !study.IsSweep));

    /// <summary>Finds the ranges of every combination, and no alternatives.</summary>
    public List<Exception> FindRanges(bool overwrite) =>
        ForEach(overwrite, (run, _) => run.FindRanges(overwrite && !study.IsSweep));

    /// <summary>Finds every problem that needs no solve, in every combination. Writes nothing.</summary>
    /// <param name="checkFolders">Also refuse folders that hold another experiment.</param>
    public RunState[] Validate(bool checkFolders)
    {
        var problems = new Problems();
        if (checkFolders && study.IsSweep && !SweepManifest.IsIn(study.Folder))
        {
            if (File.Exists(Path.Combine(study.Folder, ResultFiles.Manifest)))
                throw FolderClaim.Refusal(study.Folder, ["it holds a single run"]);
            RefuseForeignFiles();
        }
        RunState[] states =
        [
            .. study.Runs.Select(combination => problems.Try(() => Check(combination, checkFolders), default)),
        ];
        problems.ThrowIfAny();
        return states;
    }

    private RunState Check(Combination combination, bool checkFolder)
    {
        try
        {
            using var run = new FolderRun(
                workspace,
                combination.Config,
                combination.Folder,
                cancellation,
                NullLogger.Instance
            );
            return new(
                checkFolder && run.IsDone(),
                run.Experiment.Method.Descriptor.Export is WeightStrategyAttribute { Independent: true },
                run.Experiment.Axes.Count
            );
        }
        catch (PluginException) when (study.IsSweep)
        {
            // A broken plugin fails its own combinations, when their turn comes.
            return default;
        }
    }

    private void RefuseForeignFiles()
    {
        if (
            new[] { ResultFiles.Summary, ResultFiles.Report }
                .Select(name => Path.Combine(study.Folder, name))
                .FirstOrDefault(File.Exists) is
            { } foreign
        )
            throw FolderClaim.Foreign(foreign);
    }

    /// <summary>Applies an action to each run, with its position, and keeps a sweep's own files up to date.</summary>
    public List<Exception> ForEach(bool overwrite, Action<FolderRun, int> action)
    {
        if (!study.IsSweep)
        {
            Apply(0, action);
            return [];
        }
        Validate(checkFolders: !overwrite);
        using var guard = new FolderLock(study.Folder);
        if (overwrite)
        {
            FolderClaim.Clear(study.Folder);
            Validate(checkFolders: true);
        }

        // Combinations of an earlier version of the sweep stay listed, since their folders stay.
        var names = study.Runs.Select(run => run.Name).ToHashSet();
        List<SweepRun> runs = [.. study.Runs.Select(run => new SweepRun(run.Name, run.Values))];
        runs.AddRange(
            SweepManifest.IsIn(study.Folder)
                ? SweepManifest
                    .Load(study.Folder)
                    .Runs.Where(run =>
                        !names.Contains(run.Folder) && Directory.Exists(Path.Combine(study.Folder, run.Folder))
                    )
                : []
        );
        new SweepManifest([.. runs]).Save(study.Folder);
        var failures = new List<Exception>();
        try
        {
            foreach (var (index, combination) in study.Runs.Index())
            {
                workspace.Logger.LogInformation(
                    "Run {Number} of {Count}: {Name}",
                    index + 1,
                    study.Runs.Length,
                    combination.Name
                );
                try
                {
                    Apply(index, action);
                }
                catch (Exception error) when (error is InputException or PluginException or NoOptimumException)
                {
                    workspace.Logger.LogError("{Name}: {Message}", combination.Name, error.Message);
                    runs[index] = runs[index] with { Error = error.Message };
                    failures.Add(error);
                }
            }
        }
        finally
        {
            new SweepManifest([.. runs]).WithAllValues(study.Folder).Save(study.Folder);
            SweepSummary.Write(study.Folder);
            workspace.Finished(study.Folder);
        }
        return failures;
    }

    private void Apply(int position, Action<FolderRun, int> action)
    {
        using var run = new FolderRun(
            workspace,
            study.Runs[position].Config,
            study.Runs[position].Folder,
            cancellation
        );
        action(run, position);
    }
}
