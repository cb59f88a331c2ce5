using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Plugins.Tests;

/// <summary>A run that goes on from the record of an earlier attempt, without any of its solutions.</summary>
internal sealed class Continued : IRunListener
{
    private readonly List<SearchEntry> searches = [];

    /// <summary>The searches that the run adds.</summary>
    public static List<SearchEntry> Run(LinearModel model, ExploreOptions options, IReadOnlyList<SearchEntry> earlier)
    {
        var listener = new Continued();
        using var experiment = new Experiment(model, options, TestRun.BuiltIn, new(NullLogger.Instance));
        using var loop = new RunLoop(
            experiment,
            experiment.FindOptimum(default),
            new(earlier, []),
            [listener],
            default
        );
        _ = loop.Run().Count();
        return listener.searches;
    }

    void IRunListener.SearchRecorded(SearchEntry entry, Solution? solution) => searches.Add(entry);
}
