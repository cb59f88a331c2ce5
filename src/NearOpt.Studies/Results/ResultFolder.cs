using System.Text.Json.Nodes;

namespace NearOpt.Infrastructure;

/// <summary>One run's results.</summary>
public sealed class ResultFolder : StudyFolder
{
    private RunModel? lastRead;

    /// <exception cref="InputException">The manifest is missing, damaged, or from a later release.</exception>
    public ResultFolder(string path)
        : base(path) => Manifest = RunManifest.Load(path);

    /// <summary>As it was when the folder was opened.</summary>
    public RunManifest Manifest { get; }

    /// <summary>Where its ranges are, once all are computed.</summary>
    public string RangesPath => PathOf(ResultFiles.Ranges);

    /// <summary>Where its curves are, once it has any.</summary>
    public string CurvesPath => PathOf(ResultFiles.Curves);

    /// <summary>Null for a run on one model. The files are read if <see cref="ReadModel"/> has not done so.</summary>
    internal ScenarioStack? Stack => Manifest.Scenarios is null ? null : (lastRead ?? ReadModel(null, default)).Stack;

    private IEnumerable<string> ModelPlaces =>
        Manifest.Scenarios?.SelectMany(scenario => RunModel.Places(this, scenario.Path, scenario.RelativePath))
        ?? RunModel.Places(this, Manifest.Model.Path, Manifest.Model.RelativePath);

    /// <summary>Whether a run has begun in a folder.</summary>
    public static bool IsIn(string path) => ResultFiles.Has(path, ResultFiles.Manifest);

    /// <summary>Whether a run has come as far as its table of solutions.</summary>
    public static bool HasSolutions(string path) => ResultFiles.Has(path, ResultFiles.Alternatives);

    /// <summary>Whether a run has come to know every range.</summary>
    public static bool HasRanges(string path) => ResultFiles.Has(path, ResultFiles.Ranges);

    /// <summary>Writes a solution as a folder holds its own, with a line on where it comes from.</summary>
    public static void ExportSolution(
        string path,
        LinearModel model,
        ImmutableArray<double> values,
        double objective,
        string origin
    )
    {
        var comment = $"objective {Csv.Number(objective)}\n{origin}";
        Disk.Write(path, file => SolutionFile.Write(file, model, values.AsSpan(), comment));
    }

    /// <summary>The optimum first; empty if the model was never solved.</summary>
    public List<AlternativeRow> ReadAlternatives() => ResultTables.ReadAlternatives(Path, Manifest.Axes.Length);

    /// <summary>The optimum first; empty if the run tracks nothing.</summary>
    public List<TrackedRow> ReadTracked() => CostTables.ReadTracked(Path, Manifest.Tracked?.Count ?? 0);

    /// <summary>The optimum first; empty for a run on one model.</summary>
    public List<ScenarioRow> ReadScenarioCosts() => ScenarioTable.Read(Path, Manifest.Scenarios?.Count ?? 0);

    /// <summary>Those that are whole so far.</summary>
    public List<CostCurve> ReadCurves() => CostTables.ReadCurves(Path, [.. Manifest.Axes.Select(axis => axis.Name)]);

    /// <summary>The levels of the fronts that are whole so far.</summary>
    public List<FrontRow> ReadFronts() => CostTables.ReadFronts(Path, Manifest.Axes.Length);

    /// <summary>The latest value of each measure that the method has published.</summary>
    public List<MethodMeasure> ReadMethodMeasures() =>
        [
            .. ReadJournal()
                .Findings()
                .Select(finding => finding.Note?.Measure)
                .OfType<MethodMeasure>()
                .GroupBy(measure => measure.Name, (_, values) => values.Last()),
        ];

    /// <summary>The searches and the known ends of axes, in the order in which they came.</summary>
    public List<JournalLine> ReadJournal() => Journal.Read(Path, Manifest.Axes.Length);

    /// <summary>The directions that an audit has solved so far.</summary>
    public List<AuditedDirection> ReadAudit() => AuditFile.Read(Path, Manifest.Axes.Length);

    /// <summary>The value of every variable.</summary>
    public double[] ReadSolution(int id, LinearModel model) => new SolutionStore(model, Stack).Read(Path, id);

    /// <summary>The model file, wherever it is now. <paramref name="modelPath"/> replaces the recorded paths.</summary>
    public RunModel ReadModel(string? modelPath, CancellationToken cancellation) =>
        lastRead = RunModel.Read(this, modelPath, cancellation);

    /// <inheritdoc cref="ReadModel"/>
    /// <exception cref="InputException">It is not the one that the run read.</exception>
    public RunModel ReadUnchangedModel(string? modelPath, CancellationToken cancellation) =>
        ReadModel(modelPath, cancellation) is var read && read.Sha256 == Manifest.Model.Sha256
            ? read
            : throw new InputException(
                $"The model has changed since the run in {Path}. "
                    + "Name the original with --model, or run again with --overwrite."
            );

    /// <summary>The region that the run searched, for verifying solutions. It takes no solver.</summary>
    public RegionShape ReadRegion(LinearModel model)
    {
        var problems = new Problems(Path);
        var options = ReadConfig().Options;
        var region = RegionDefinition.Of(
            model,
            Stack is { } stack ? new StackedOptions(stack, options).Restate() : options,
            problems
        );
        var settings = region.Settings with { Budget = Stack is null ? null : StackedOptions.BudgetOf(options) };
        problems.ThrowIfAny();
        if (Manifest.Budget is not { } budget)
            throw new InputException($"{Path} holds no solution: its run ended before the model was solved.");
        return new(region.Model, region.Axes, settings, ReadSolution(0, model).Freeze(), budget);
    }

    /// <summary>Whether a full path names the run's model or one of its own files.</summary>
    public bool DependsOn(string path) => ResultFiles.Present(Path).Concat(ModelPlaces).Contains(path);

    /// <summary>
    /// Puts the measures in the manifest's file, with those of the method. The caller holds the lock.
    /// </summary>
    public void SaveMeasures(JsonObject measures)
    {
        foreach (var measure in ReadMethodMeasures())
            measures.TryAdd(measure.Name, measure.Value);
        (Manifest with { Measures = measures }).Save(Path);
    }

    internal RunConfig ReadConfig() =>
        ConfigReader.Read(new(FormerValues.OfAllKeys.Complete(Manifest.Config), Path, PathOf(ResultFiles.Manifest)));
}
