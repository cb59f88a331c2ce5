using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Infrastructure;

/// <summary>What <c>nearopt evaluate</c> is asked.</summary>
/// <param name="Folder">A run's.</param>
/// <param name="Models">The files to run its plans in, as the results are to name them.</param>
public sealed record EvaluationRequest(string Folder, IReadOnlyList<string> Models)
{
    /// <summary>Patterns of the variables to hold; empty for the run's design.</summary>
    public IReadOnlyList<string> Shared { get; init; } = [];

    /// <summary>Where the run's own model is, if it has moved.</summary>
    public string? MovedModel { get; init; }
}

/// <summary>Runs the design of each of a run's plans in other models, and writes <c>evaluations.csv</c>.</summary>
public sealed class PlanEvaluator(IPluginSource plugins, ILogger logger)
{
    /// <exception cref="InputException">The folder or a file does not fit. Files are checked before any
    /// solve.</exception>
    /// <exception cref="NoOptimumException">A file has no optimum to measure regret from.</exception>
    public Evaluations Evaluate(EvaluationRequest request, CancellationToken cancellation)
    {
        if (StudyFolder.Open(request.Folder) is not ResultFolder folder)
            throw new InputException($"{request.Folder} holds a sweep. Name the folder of one of its runs.");

        using var guard = StudyFolder.Lock(folder.Path);
        var config = folder.ReadConfig();
        var catalog = plugins.CatalogWith([.. config.Plugins.Where(Path.Exists)]);
        var designs = new StoredDesigns(folder, request.MovedModel, cancellation);
        var shared =
            request.Shared.Count == 0 && folder.Manifest.Shared is { } recorded
                ? [.. recorded]
                : SharedDesign.Choose([designs.Model], request.Shared, config.Options.Naming, catalog, logger);
        var plans = designs.Of(shared);

        var problems = new Problems();
        var trials = request.Models.Distinct().Select(path => problems.Try<Trial?>(() => Open(path), null)).ToList();
        problems.ThrowIfAny();

        var solver = new ScenarioSolver(config.Options, catalog, logger, cancellation);
        var isAbsolute = config.Options.AbsoluteGap is not null;
        var tracked = trials.SelectMany(trial => trial!.Tracked.Names).Distinct().ToImmutableArray();
        var rows = trials.SelectMany(trial => Run(trial!, plans, solver, isAbsolute));
        var evaluations = new Evaluations(folder.Path, tracked, [.. rows.OrderBy(row => row.Id)], isAbsolute);
        evaluations.Save();
        return evaluations;

        Trial Open(string path)
        {
            var file = Read(path, config.Sense, cancellation);
            foreach (var warning in file.Warnings)
                logger.Warn(warning);
            var scenario = SharedDesign.Locate(shared, path, path, file);
            return new(scenario, scenario.Track(config.Options.Track));
        }
    }

    // Only a file that seems to minimise may have left its sense unsaid, as many MPS files do.
    private ModelFile Read(string path, ObjectiveSense? ofRun, CancellationToken cancellation)
    {
        var file = ModelFile.Read(path, sense: null, cancellation);
        if (file.Model.Sense == ObjectiveSense.Maximize || ofRun != ObjectiveSense.Maximize)
            return file;
        logger.Warn($"{path} is maximised, as the run's model was, although the file does not say so.");
        return ModelFile.Read(path, ofRun, cancellation);
    }

    private EvaluationRow[] Run(
        Trial trial,
        List<(int Id, double[] Design)> plans,
        ScenarioSolver solver,
        bool isAbsolute
    )
    {
        var (scenario, tracked) = trial;
        logger.Note($"Solving {scenario.Name}, and then running {plans.Count} designs in it.");
        var regret = new Regret(solver.FindOptimum(scenario).Value, scenario.Model.Sense, isAbsolute);
        return solver.Each(plans, plan => RowOf(plan.Id, solver.Dispatch(scenario, plan.Design)));

        EvaluationRow RowOf(int id, double[]? values)
        {
            double? objective = values is null ? null : scenario.Objective.ValueOf(values);
            var figures = tracked.Names.Zip(values is null ? [] : tracked.PointOf(values));
            return new(id, scenario.Name, objective, regret.Of(objective), figures.ToDictionary());
        }
    }

    private sealed record Trial(Scenario Scenario, AxisSet Tracked);
}
