using System.Diagnostics;

namespace NearOpt.Studies;

/// <summary>Keeps <c>run.json</c>, which unlike the other files is there before the model is solved.</summary>
/// <param name="folder">The run's.</param>
/// <param name="manifest">What is known before the run.</param>
/// <param name="experiment">Has its warnings, and the engines' counts.</param>
internal sealed class ManifestKeeper(string folder, RunManifest manifest, Experiment experiment) : IRunListener
{
    private readonly Stopwatch searching = new();
    private double earlierSeconds;

    public bool HasOptimum => manifest.Optimum is not null;

    public void NoteOptimum(Optimum optimum, RegionShape shape) =>
        manifest = manifest with
        {
            Optimum = optimum.Value,
            OptimumBound = optimum.Bound,
            OptimumIterations = optimum.Iterations,
            Budget = shape.Budget,
        };

    /// <summary>Starts the searches' clock. An earlier attempt's times, if there are any, are carried on.</summary>
    public void NoteSolved(double seconds, SecondsEntry? earlier)
    {
        earlierSeconds = earlier?.Search ?? 0;
        manifest = manifest with
        {
            Seconds = new(manifest.Seconds.Read, earlier?.Optimum ?? Math.Round(seconds, 3), earlierSeconds),
        };
        searching.Start();
    }

    public void NoteRegion(NearOptimalRegion region) =>
        manifest = manifest with { Axes = [.. manifest.Axes.Select((axis, i) => axis.Within(region, i))] };

    public void NoteEnd(RunStatus status, string? error = null) =>
        manifest = manifest with { Status = status, Error = error };

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is null)
            return;
        var seconds = Math.Round(earlierSeconds + searching.Elapsed.TotalSeconds, 6);
        manifest = manifest with { Seconds = manifest.Seconds with { Search = seconds } };
    }

    public void Save() =>
        (manifest with { Warnings = experiment.Log.Warnings, Engines = experiment.Engines.Entries }).Save(folder);
}
