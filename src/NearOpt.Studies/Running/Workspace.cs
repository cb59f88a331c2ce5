using System.Diagnostics;
using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>What the runs of one command share, so that a sweep reads and solves each model once.</summary>
internal sealed class Workspace(
    ILogger logger,
    IPluginSource plugins,
    IEnumerable<IFolderListener> listeners,
    IProgress<ExploreProgress>? progress = null,
    IProgress<double>? boundGap = null
)
{
    private readonly Dictionary<(string Path, ObjectiveSense? Sense), (ModelFile File, double Seconds)> models = [];
    private readonly Dictionary<string, Optimum> optima = [];
    private readonly Dictionary<string, ImmutableArray<OwnOptimum>> ownOptima = [];
    private readonly Dictionary<string, CutPool> cuts = [];

    public ILogger Logger => logger;

    public IPluginSource Plugins => plugins;

    public IProgress<ExploreProgress>? Progress => progress;

    /// <inheritdoc cref="Experiment.BoundGap"/>
    public IProgress<double>? BoundGap => boundGap;

    /// <summary>A new workspace whose folders no listener hears of.</summary>
    public Workspace Unheard() => new(logger, plugins, [], progress, boundGap);

    /// <inheritdoc cref="IFolderListener.FolderWritten"/>
    public void FolderWritten(string folder)
    {
        foreach (var listener in listeners)
            listener.FolderWritten(folder);
    }

    /// <summary>The model, and the seconds that reading it took.</summary>
    public (ModelFile File, double Seconds) Read(string path, RunConfig config, CancellationToken cancellation)
    {
        var key = (path, config.Sense);
        if (models.TryGetValue(key, out var known))
            return known;
        var clock = Begin(RunStage.Reading, config.Options);
        var file = ModelFile.Read(path, config.Sense, cancellation);
        return models[key] = (file, clock.Elapsed.TotalSeconds);
    }

    /// <summary>
    /// The optimum, and the seconds spent on it now. A <paramref name="stored"/> one is used, and kept for the other
    /// runs.
    /// </summary>
    public (Optimum Optimum, double Seconds) Solve(RunSetup run, Optimum? stored, CancellationToken cancellation)
    {
        var key = OptimumKey(run.Manifest);
        if ((stored ?? optima.GetValueOrDefault(key)) is { } known)
        {
            optima.TryAdd(key, known);
            return (known, 0);
        }
        var clock = Begin(RunStage.Solving, run.Experiment.Options);
        optima[key] = run.FindOptimum(cancellation);
        return (optima[key], clock.Elapsed.TotalSeconds);
    }

    /// <summary>The optimum of each of a run's scenarios. <paramref name="stored"/> ones are used, and kept.</summary>
    public ImmutableArray<OwnOptimum> SolveEach(RunSetup run, IEnumerable<ScenarioEntry>? stored)
    {
        var key = OptimumKey(run.Manifest);
        if (stored is not null)
        {
            ImmutableArray<OwnOptimum> own =
            [
                .. stored.Select(entry => new OwnOptimum(entry.Optimum, entry.OwnDesignCosts)),
            ];
            ownOptima.TryAdd(key, own);
            return own;
        }
        return ownOptima.TryGetValue(key, out var known) ? known : ownOptima[key] = run.Scenarios!.FindOptima();
    }

    /// <summary>
    /// The cuts of the runs that have this run's optimum. <paramref name="stored"/> ones take their place.
    /// </summary>
    public CutPool ShareCuts(RunSetup run, CutPool stored)
    {
        var key = OptimumKey(run.Manifest);
        if (!stored.IsEmpty || !cuts.ContainsKey(key))
            cuts[key] = stored;
        return cuts[key];
    }

    // Another solver may find another optimum, which is what a sweep over solvers should show.
    private static string OptimumKey(RunManifest manifest)
    {
        var keys = ConfigKeys.All.Where(key => key.Affects == Affects.Optimum).Select(key => key.Name).Append("solver");
        return string.Join(
            ' ',
            keys.Select(key => ResultJson.Show(manifest.Config[key])).Prepend(manifest.Model.Sha256)
        );
    }

    private Stopwatch Begin(RunStage stage, ExploreOptions options)
    {
        new ProgressReporter(progress, options.Alternatives).StageBegan(stage);
        return Stopwatch.StartNew();
    }
}
