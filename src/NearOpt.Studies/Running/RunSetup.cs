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
    private readonly Workspace workspace;

    /// <exception cref="InputException">With every problem that needs no solve.</exception>
    /// <exception cref="PluginException">A plugin that the config names is broken.</exception>
    public RunSetup(Workspace workspace, Combination run, RunMode mode, CancellationToken cancellation)
    {
        this.workspace = workspace;
        Mode = mode;
        WholeFolder = run.Folder;
        Folder = mode.Slice?.FolderIn(run.Folder) ?? run.Folder;
        var stored = !mode.Overwrite && RunManifest.TryLoad(run.Folder) is { Optimum: not null } begun ? begun : null;
        List<ConfigKey> kept = stored is null ? [] : [.. FormerValues.OfAllKeys.KeptBy(stored, run.Config)];
        Config = FormerValues.Apply(kept, run.Config);
        Catalog = workspace.Plugins.CatalogWith(Config.Plugins);

        var reads = Config.Files.Select(path => workspace.Read(path, Config, cancellation)).ToList();
        var files = reads.ConvertAll(read => read.File);
        var file = files[0];
        var log = new RunLog(mode.IsQuiet ? NullLogger.Instance : workspace.Logger);
        foreach (var warning in files.SelectMany(own => own.Warnings))
            log.Warn(warning);
        if (stored?.Model.Sha256 == file.Sha256 && AutoDefaults.WithFormerAxes(Config, stored) is { } former)
        {
            (Config, kept) = (former, [.. kept, ConfigKeys.Find("explore")!]);
            log.Note($"The folder keeps the axes that an earlier release chose. --overwrite chooses afresh.");
        }
        Config = AutoDefaults.Complete(Config, file.Model, Catalog, log);
        Scenarios = Config.Scenarios.Count > 0 ? new(Config, files, Catalog, log, cancellation) : null;
        Experiment = Open(Scenarios?.Stack.Model ?? file.Model, log);
        Manifest = new()
        {
            Sense = Forms.Sense.Write(Experiment.Model.Sense)!.ToString(),
            Model = Describe(Scenarios?.Stack.Set.Sha256 ?? file.Sha256),
            Shared = Scenarios?.Stack.Set.Shared,
            Config = Config.Resolve(Experiment),
            FormerDefaults = kept.Count > 0 ? kept.ConvertAll(key => key.Name) : null,
            Axes = AxisEntry.Of(Experiment.Axes, Experiment.Model),
            Tracked = Experiment.Tracked.Count > 0 ? Experiment.Tracked.Names : null,
            Plugins = [.. Experiment.Plugins.Used.Select(PluginEntry.Of)],
            // Trimming moves the plans of a sample to the region's edge.
            EvenSample =
                Experiment.Method.Descriptor.Export is MethodAttribute { SamplesEvenly: true } && !Config.Options.Lean,
            Seconds = new(Math.Round(reads.Sum(read => read.Seconds), 3), 0, 0),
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

    /// <summary>Null for a run on one model.</summary>
    public ScenarioRun? Scenarios { get; }

    /// <summary>One on scenarios may be solved only after <see cref="SolveScenarios"/>, which replaces it.</summary>
    public Experiment Experiment { get; private set; }

    public SolutionStore Solutions => new(Experiment.Model, Scenarios?.Stack);

    /// <summary>All that is known before the model is solved.</summary>
    public RunManifest Manifest { get; private set; }

    /// <summary>Whether the folder holds this run, finished, so that running it would add nothing.</summary>
    /// <exception cref="InputException">The folder holds something else.</exception>
    public bool IsDone() =>
        FolderClaim.Inspect(Folder, this) is { Status: RunStatus.Complete } stored
        && !new ExperimentDifference(stored, this).AsksForMore;

    /// <summary>
    /// Finds the optimum of each scenario, unless the folder has them, and states the experiment with those. A run on
    /// one model stays as it is.
    /// </summary>
    /// <exception cref="InputException">The folder holds something else, or an optimum is zero.</exception>
    /// <exception cref="NoOptimumException">A scenario has none.</exception>
    public void SolveScenarios()
    {
        if (Scenarios is null)
            return;

        var optima = workspace.SolveEach(this, FolderClaim.Inspect(WholeFolder, this)?.Scenarios);
        Scenarios.Adopt(optima);
        using var provisional = Experiment;
        Experiment = Open(Scenarios.Stack.Model, provisional.Log);
        Manifest = Manifest with
        {
            Model = Describe(Manifest.Model.Sha256),
            Scenarios =
            [
                .. Scenarios.Stack.Scenarios.Zip(optima, (own, optimum) => ScenarioEntry.Of(own, optimum, Folder)),
            ],
            Axes = AxisEntry.Of(Experiment.Axes, Experiment.Model),
        };
    }

    /// <summary>Plan 0.</summary>
    public Optimum FindOptimum(CancellationToken cancellation) =>
        Scenarios?.FindLeastRegret(Experiment, cancellation) ?? Experiment.FindOptimum(cancellation);

    public void Dispose() => Experiment.Dispose();

    private Experiment Open(LinearModel model, RunLog log)
    {
        var options = Scenarios is null
            ? Config.Options
            : new StackedOptions(Scenarios.Stack, Config.Options).Restate();
        return new(model, options, Catalog, log) { BoundGap = workspace.BoundGap, Budget = Scenarios?.Budget };
    }

    private ModelEntry Describe(string sha256) => ModelEntry.Of(Experiment.Model, Config.Files.First(), sha256, Folder);
}
