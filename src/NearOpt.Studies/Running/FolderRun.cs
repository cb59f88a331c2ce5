using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The things that a command can ask of one run. Each continues whatever the folder holds of it.</summary>
internal sealed class FolderRun(Workspace workspace, RunSetup setup, CancellationToken cancellation)
{
    public RunSetup Setup => setup;

    /// <summary>
    /// Finds the alternatives of the run, or of its slice. A whole run is then audited if it asks to be.
    /// </summary>
    public void Search()
    {
        var finished = setup.Config.Audit > 0 ? FinishedSearches.In(setup) : null;
        Execute(setup.Manifest.Config, (loop, report) =>
        {
            if (finished?.AreAllIn(loop.Region) == true)
                RepeatWarnings(finished.Manifest);
            else
                Exhaust(loop.Run(setup.Mode.Slice));

            // What a slice had no time for, the whole run searches again.
            if (setup.IsSlice)
                return RunStatus.Complete;
            var config = setup.Config;
            if ((config.Ranges || config.Curves) && loop.Region.KnownRanges is null)
            {
                report();
                loop.FindRanges();
            }

            if (config.Curves)
                Exhaust(loop.Costs.Curves());
            if (config.Options.Levels > 1)
                Exhaust(loop.Costs.Fronts());
            if (loop.IsOutOfTime)
                return RunStatus.Partial;
            new Audit(setup, loop.Region).Complete();
            return RunStatus.Complete;
        });
        FolderCleaner.ClearSlices(setup.Folder);
    }

    /// <summary>
    /// Finds the ranges, perhaps the curves, and no alternative. A run that the folder holds keeps its goal, its status
    /// and its warnings.
    /// </summary>
    public void FindRanges(bool withCurves)
    {
        var stored = setup.Mode.Overwrite ? null : FolderClaim.Inspect(setup.Folder, setup);
        var goal = (int?)stored?.Config["alternatives"] ?? 0;
        var config = setup.Manifest.Config.DeepClone().AsObject();
        config["alternatives"] = goal;
        config["ranges"] = true;
        config["curves"] = withCurves || (bool?)stored?.Config["curves"] == true;
        config["audit"] = (int?)stored?.Config["audit"] ?? 0;
        Execute(config, (loop, _) =>
        {
            loop.FindRanges();
            if (withCurves)
                Exhaust(loop.Costs.Curves());
            RepeatWarnings(stored);
            var hasSearched = goal == 0 || stored?.Status == RunStatus.Complete;
            return hasSearched && !loop.IsOutOfTime ? RunStatus.Complete : RunStatus.Partial;
        });
    }

    /// <summary>Stores the optimum for a job that runs elsewhere.</summary>
    public void Solve() => Execute(setup.Manifest.Config, work: null);

    /// <summary>Stores what every slice needs: the optimum, and the ranges if the run has a use for them.</summary>
    public void PrepareSlices() => Execute(setup.Manifest.Config, (loop, _) =>
        {
            if (setup.Config.Ranges)
                loop.FindRanges();
            return RunStatus.Partial;
        });

    private static void Exhaust<T>(IEnumerable<T> work)
    {
        foreach (var _ in work)
        {
            // The listeners have stored it.
        }
    }

    // Those of a partial run speak of work that is still to be done, and are given afresh by the attempt that does it.
    private void RepeatWarnings(RunManifest? stored)
    {
        foreach (var warning in stored is { Status: RunStatus.Complete } ? stored.Warnings : [])
            setup.Experiment.Log.Warn(warning);
    }

    private void Execute(JsonObject config, RunWork? work)
    {
        using var guard = new FolderLock(setup.Folder);
        if (setup.Mode.Overwrite)
            FolderCleaner.Clear(setup.Folder);
        setup.SolveScenarios();
        new RunSession(workspace, setup, setup.Manifest with { Config = config }, cancellation).Execute(work);
    }
}
