using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Formats;

namespace NearOpt.Tests;

/// <summary>
/// A whole run in memory, through the real host and the built plugins, with everything that it recorded.
/// </summary>
internal sealed class TestRun : IRunListener
{
    public static PluginCatalog BuiltIn { get; } = new([Repository.BuiltPlugins]);

    /// <summary>With the built plugins.</summary>
    public static Explorer Explorer { get; } = new(pluginFolders: [Repository.BuiltPlugins]);

    /// <summary>The optimum, then the alternatives.</summary>
    public List<Solution> Solutions { get; } = [];

    /// <summary>The unscaled points of the alternatives, without the optimum's.</summary>
    public List<double[]> Points => [.. Solutions.Skip(1).Select(solution => solution.UnscaledPoint.ToArray())];

    public List<SearchEntry> Searches { get; } = [];

    public ImmutableArray<Axis> Axes { get; private set; }

    public ImmutableArray<string> Warnings { get; private set; }

    public double Budget { get; private set; }

    public static LinearModel Case(string name) => ModelFile.Read(Repository.Case(name)).Model;

    public static LinearModel Island() =>
        ModelFile.Read(Path.Combine(Repository.Root, "config", "models", "island.lp")).Model;

    /// <summary>A model from the text of an LP file.</summary>
    public static LinearModel Parse(string text)
    {
        using var folder = new TempFolder();
        return ModelFile.Read(folder.Write("model.lp", text)).Model;
    }

    /// <summary>Runs with the built-in plugins, or with another catalog.</summary>
    public static TestRun Of(
        LinearModel model,
        ExploreOptions options,
        PluginCatalog? catalog = null,
        CancellationToken cancellation = default
    )
    {
        var run = new TestRun();
        using var experiment = new Experiment(model, options, catalog ?? BuiltIn, new(NullLogger.Instance));
        var optimum = experiment.FindOptimum(cancellation);
        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [run], cancellation);
        run.Solutions.AddRange(loop.Run().Select(alternative => alternative.Solution).Prepend(loop.Region.Optimum));
        (run.Axes, run.Warnings, run.Budget) = (loop.Region.Axes, experiment.Log.Warnings, loop.Region.Shape.Budget);
        return run;
    }

    void IRunListener.SearchRecorded(SearchEntry entry, Solution? solution) => Searches.Add(entry);
}
