using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt;

/// <summary>
/// Finds near-optimal alternatives from C#, without writing any file. One instance serves any number of runs at once.
/// </summary>
public sealed class Explorer
{
    private readonly PluginCatalog catalog;
    private readonly ILogger logger;

    /// <summary>
    /// Finds the plugins: beside the application, in the per-user folder, and where the arguments say.
    /// </summary>
    /// <param name="logger">Gets the warnings that the command would print.</param>
    /// <param name="pluginFolders">More folders or DLLs. Their code runs with the application's rights.</param>
    /// <param name="pluginAssemblies">Loaded assemblies that export plugins, such as the application's own.</param>
    /// <exception cref="InputException">A folder does not exist.</exception>
    public Explorer(
        ILogger? logger = null,
        IEnumerable<string>? pluginFolders = null,
        IEnumerable<Assembly>? pluginAssemblies = null
    )
        : this(FindPlugins(pluginFolders, pluginAssemblies), logger) { }

    internal Explorer(IPluginSource plugins, ILogger? logger)
    {
        catalog = plugins.CatalogWith([]);
        this.logger = logger ?? NullLogger.Instance;
    }

    /// <summary>
    /// Streams the optimum, then each alternative as it is verified. The solves run off the caller's thread.
    /// </summary>
    /// <exception cref="InputException">The options do not fit the model or the plugins.</exception>
    /// <exception cref="NoOptimumException">The model is infeasible or unbounded.</exception>
    /// <exception cref="PluginException">A plugin or the solver failed.</exception>
    public IAsyncEnumerable<Alternative> ExploreAsync(
        LinearModel model,
        ExploreOptions options,
        IProgress<ExploreProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        var variables = PositionsOf(model);
        return Stream(model, options, progress, Plans, cancellation);

        IEnumerable<Alternative> Plans(Experiment experiment, RunLoop loop) =>
            loop.Run()
                .Prepend((Id: 0, Solution: loop.Region.Optimum))
                .Select(plan => new Alternative(
                    plan.Id,
                    plan.Solution.Objective,
                    plan.Solution.Values,
                    experiment,
                    variables
                ));
    }

    /// <summary>Streams the least cost against each axis. It finds no alternatives.</summary>
    /// <inheritdoc cref="ExploreAsync" path="/exception"/>
    public IAsyncEnumerable<CostCurve> CurvesAsync(
        LinearModel model,
        ExploreOptions options,
        CancellationToken cancellation = default
    ) => Stream(model, options, null, (_, loop) => loop.Costs.Curves(), cancellation);

    /// <summary>
    /// Runs the method, and then streams each of its directions at <see cref="ExploreOptions.Levels"/> budgets.
    /// </summary>
    /// <inheritdoc cref="ExploreAsync" path="/exception"/>
    public IAsyncEnumerable<Front> FrontsAsync(
        LinearModel model,
        ExploreOptions options,
        CancellationToken cancellation = default
    )
    {
        return Stream(model, options, null, AfterSearches, cancellation);

        static IEnumerable<Front> AfterSearches(Experiment _, RunLoop loop) =>
            loop.Run().SelectMany(_ => Array.Empty<Front>()).Concat(loop.Costs.Fronts());
    }

    /// <summary>
    /// A what-if: the cheapest plan under <see cref="ExploreOptions.Limits"/>, even beyond the budget. It has the id 1,
    /// and is null if no plan meets the limits.
    /// </summary>
    /// <inheritdoc cref="ExploreAsync" path="/exception"/>
    public Task<Alternative?> CheapestAsync(
        LinearModel model,
        ExploreOptions options,
        CancellationToken cancellation = default
    ) =>
        Task.Run(
            () =>
            {
                using var experiment = new Experiment(model, options, catalog, new(logger));
                return experiment.FindAtAnyCost(experiment.FindOptimum(cancellation), [], cancellation) is { } plan
                    ? new Alternative(1, plan.Value, plan.Values, experiment, PositionsOf(model))
                    : null;
            },
            cancellation
        );

    /// <summary>As <see cref="ExploreOptions.Auto"/>, with any naming among this explorer's plugins.</summary>
    /// <exception cref="InputException">There is no such naming, or it refuses its options.</exception>
    public ExploreOptions Auto(LinearModel model, PluginChoice naming) => Auto(model, naming, new());

    /// <summary>The same, with axes by place or period too, or from labels of your own.</summary>
    /// <exception cref="InputException">There is no such naming, or the grouping does not fit the model.</exception>
    public ExploreOptions Auto(LinearModel model, PluginChoice naming, AxisGrouping grouping) =>
        AutoOptions.For(AutoOptions.AxesOf(model, naming, catalog, logger, grouping), naming, model);

    private static IPluginSource FindPlugins(IEnumerable<string>? folders, IEnumerable<Assembly>? assemblies)
    {
        using var services = new ServiceCollection().AddHost(folders, assemblies).BuildServiceProvider();
        return services.GetRequiredService<IPluginSource>();
    }

    private static Lazy<Dictionary<string, int>> PositionsOf(LinearModel model) =>
        new(() => model.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index));

    private async IAsyncEnumerable<T> Stream<T>(
        LinearModel model,
        ExploreOptions options,
        IProgress<ExploreProgress>? progress,
        Func<Experiment, RunLoop, IEnumerable<T>> work,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        using var results = InRegion().GetEnumerator();
        while (await Task.Run(results.MoveNext, cancellation).ConfigureAwait(false))
            yield return results.Current;

        IEnumerable<T> InRegion()
        {
            using var experiment = new Experiment(model, options, catalog, new(logger));
            var reporter = new ProgressReporter(progress, options.Alternatives, experiment.Axes.Count);
            reporter.StageBegan(RunStage.Solving);
            using var loop = new RunLoop(
                experiment,
                experiment.FindOptimum(cancellation),
                RunHistory.None,
                [reporter],
                cancellation
            );
            foreach (var result in work(experiment, loop))
                yield return result;
        }
    }
}
