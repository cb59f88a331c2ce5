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
    public async IAsyncEnumerable<Alternative> ExploreAsync(
        LinearModel model,
        ExploreOptions options,
        IProgress<ExploreProgress>? progress = null,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        using var alternatives = Explore(model, options, progress, cancellation).GetEnumerator();
        while (await Task.Run(alternatives.MoveNext, cancellation).ConfigureAwait(false))
            yield return alternatives.Current;
    }

    /// <summary>As <see cref="ExploreOptions.Auto"/>, with any naming among this explorer's plugins.</summary>
    /// <exception cref="InputException">There is no such naming, or it refuses its options.</exception>
    public ExploreOptions Auto(LinearModel model, PluginChoice naming) =>
        AutoOptions.For(AutoOptions.AxesOf(model, naming, catalog, logger), naming);

    private static IPluginSource FindPlugins(IEnumerable<string>? folders, IEnumerable<Assembly>? assemblies)
    {
        using var services = new ServiceCollection().AddHost(folders, assemblies).BuildServiceProvider();
        return services.GetRequiredService<IPluginSource>();
    }

    private IEnumerable<Alternative> Explore(
        LinearModel model,
        ExploreOptions options,
        IProgress<ExploreProgress>? progress,
        CancellationToken cancellation
    )
    {
        var variables = new Lazy<Dictionary<string, int>>(() =>
            model.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index)
        );
        using var experiment = new Experiment(model, options, catalog, new(logger));
        var reporter = new ProgressReporter(progress, options.Alternatives, experiment.Axes.Count);
        reporter.StageBegan(RunStage.Solving);
        var optimum = experiment.FindOptimum(cancellation);
        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [reporter], cancellation);

        yield return new(0, loop.Region.Optimum, experiment.Axes.Names, variables);
        foreach (var (id, solution) in loop.Run())
            yield return new(id, solution, experiment.Axes.Names, variables);
    }
}
