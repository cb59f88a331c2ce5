using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Studies;

/// <summary>How a run is to treat its folder.</summary>
internal sealed record RunMode
{
    /// <summary>What the folder holds is to be deleted.</summary>
    public bool Overwrite { get; init; }

    /// <summary>The share of the searches to run, in a folder of its own inside the run's; null for all.</summary>
    public Slice? Slice { get; init; }

    /// <summary>The run is only being checked, so its warnings can wait for its turn.</summary>
    public bool IsQuiet { get; init; }
}

/// <summary>One run's config, joined to its model and its plugins, and checked. Making one writes nothing.</summary>
internal sealed class RunSetup : IDisposable
{
    /// <exception cref="InputException">With every problem that needs no solve.</exception>
    /// <exception cref="PluginException">A plugin that the config names is broken.</exception>
    public RunSetup(Workspace workspace, Combination run, RunMode mode, CancellationToken cancellation)
    {
        Mode = mode;
        WholeFolder = run.Folder;
        Folder = mode.Slice?.FolderIn(run.Folder) ?? run.Folder;
        var stored = !mode.Overwrite && RunManifest.TryLoad(run.Folder) is { Optimum: not null } begun ? begun : null;
        List<ConfigKey> kept = stored is null ? [] : [.. FormerValues.OfAllKeys.KeptBy(stored, run.Config)];
        Config = FormerValues.Apply(kept, run.Config);
        Catalog = workspace.Plugins.CatalogWith(Config.Plugins);

        var (file, seconds) = workspace.Read(Config, cancellation);
        var log = new RunLog(mode.IsQuiet ? NullLogger.Instance : workspace.Logger);
        foreach (var warning in file.Warnings)
            log.Warn(warning);
        if (stored?.Model.Sha256 == file.Sha256 && AutoDefaults.WithFormerAxes(Config, stored) is { } former)
        {
            (Config, kept) = (former, [.. kept, ConfigKeys.Find("explore")!]);
            log.Note($"The folder keeps the axes that an earlier release chose. --overwrite chooses afresh.");
        }
        Config = AutoDefaults.Complete(Config, file.Model, Catalog, log);
        Experiment = new(file.Model, Config.Options, Catalog, log) { BoundGap = workspace.BoundGap };
        Manifest = new()
        {
            Sense = Forms.Sense.Write(Experiment.Model.Sense)!.ToString(),
            Model = ModelEntry.Of(Experiment.Model, Config.Model, file.Sha256, Folder),
            Config = Config.Resolve(Experiment),
            FormerDefaults = kept.Count > 0 ? kept.ConvertAll(key => key.Name) : null,
            Axes = AxisEntry.Of(Experiment.Axes, Experiment.Model),
            Tracked = Experiment.Tracked.Count > 0 ? Experiment.Tracked.Names : null,
            Plugins = [.. Experiment.Plugins.Used.Select(PluginEntry.Of)],
            // Trimming moves the plans of a sample to the region's edge.
            EvenSample =
                Experiment.Method.Descriptor.Export is MethodAttribute { SamplesEvenly: true } && !Config.Options.Lean,
            Seconds = new(Math.Round(seconds, 3), 0, 0),
        };
    }

    public RunMode Mode { get; }

    /// <summary>Where it writes.</summary>
    public string Folder { get; }

    /// <summary>The same, except for a slice.</summary>
    public string WholeFolder { get; }

    public bool IsSlice => Mode.Slice is not null;

    public RunConfig Config { get; }

    public PluginCatalog Catalog { get; }

    public Experiment Experiment { get; }

    /// <summary>All that is known before the model is solved.</summary>
    public RunManifest Manifest { get; }

    /// <summary>Whether the folder holds this run, finished, so that running it would add nothing.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public bool IsDone() =>
        FolderClaim.Inspect(Folder, this) is { Status: RunStatus.Complete } stored
        && !new ExperimentDifference(stored, this).AsksForMore;

    public void Dispose() => Experiment.Dispose();
}
