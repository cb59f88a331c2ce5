using System.Diagnostics;
using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>What the runs of one command share, so that a sweep reads and solves each model once.</summary>
internal sealed class Workspace(ILogger logger, IProgress<ExploreProgress>? progress = null)
{
    private readonly Dictionary<(string, ObjectiveSense?), (ModelFile File, double Seconds)> models = [];
    private readonly Dictionary<string, PluginCatalog> catalogs = [];
    private readonly Dictionary<string, Optimum> optima = [];

    public ILogger Logger => logger;

    public IProgress<ExploreProgress>? Progress => progress;

    /// <summary>
    /// Called with each finished or interrupted result folder, a sweep's own included, while it is still locked.
    /// </summary>
    public Action<string> Finished { get; init; } = _ => { };

    /// <summary>Takes the place of discovery.</summary>
    public PluginCatalog? Catalog { get; init; }

    /// <summary>The model, and the seconds that reading it took.</summary>
    public (ModelFile File, double Seconds) Read(RunConfig config, CancellationToken cancellation)
    {
        if (models.TryGetValue((config.Model, config.Sense), out var known))
            return known;
        new ProgressReporter(progress, config.Options.Alternatives).StageBegan(RunStage.Reading);
        var began = Stopwatch.GetTimestamp();
        return models[(config.Model, config.Sense)] = (
            ModelFile.Read(config.Model, config.Sense, cancellation),
            Stopwatch.GetElapsedTime(began).TotalSeconds
        );
    }

    public PluginCatalog PluginsFor(RunConfig config)
    {
        var key = string.Join('\n', config.Plugins);
        return Catalog
            ?? (
                catalogs.TryGetValue(key, out var catalog)
                    ? catalog
                    : catalogs[key] = PluginCatalog.Discover(config.Plugins)
            );
    }

    /// <summary>
    /// The optimum, and the seconds spent on it now. A <paramref name="stored"/> one is used, and kept for the other
    /// runs.
    /// </summary>
    public (Optimum Optimum, double Seconds) Solve(
        Experiment experiment,
        RunManifest manifest,
        Optimum? stored,
        CancellationToken cancellation
    )
    {
        var key =
            $"{manifest.Model.Sha256} {manifest.Sense} {manifest.Config["relax"]} {manifest.Config["solver"]!.ToJsonString()}";
        if ((stored ?? optima.GetValueOrDefault(key)) is { } known)
        {
            optima.TryAdd(key, known);
            return (known, 0);
        }
        new ProgressReporter(progress, experiment.Options.Alternatives).StageBegan(RunStage.Solving);
        var began = Stopwatch.GetTimestamp();
        return (optima[key] = experiment.FindOptimum(cancellation), Stopwatch.GetElapsedTime(began).TotalSeconds);
    }
}
