using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Benchmarks;

/// <summary>Times NearOpt and the plain loops on one model, with the same weights, in one run.</summary>
internal static class Race
{
    public const string Header =
        "| Model | Axes | Cold | Barrier | Dual | Primal | NearOpt | Speed-up | Missed |\n|---|---|---|---|---|---|---|---|---|";

    public static string Row(string name, LinearModel model, ExploreOptions options, int loopSearches)
    {
        using var experiment = new Experiment(model, options, PluginCatalog.Discover([]), new(NullLogger.Instance));

        // The warm loops start from the basis of the solver's own optimum.
        var optimum =
            loopSearches < 1
                ? experiment.FindOptimum(default)
                : OptimumFinder.Find(experiment.Model, experiment.Solver, experiment.Settings, default);
        var clock = Stopwatch.StartNew();
        var shape = experiment.ShapeAround(optimum);
        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [], default);
        var own = loop.Run().Count() is > 0 and var found
            ? clock.Elapsed.TotalSeconds / found
            : throw new InputException($"{name} has no alternatives.");
        if (loopSearches < 1)
            return $"| {name} | {shape.Axes.Count} | | | | | {own:G3} | | |";

        var searches = loop.Region.Searches.Take(loopSearches).ToList();
        var basis = SearchSetup.Create(shape, optimum, experiment.Solver, default).Basis;
        var (cells, fastest, missed) = (new List<string>(), (double?)null, 0.0);
        foreach (var baseline in SolverLoop.All)
        {
            // A loop that has taken twice as long as the fastest cannot matter.
            var limit = fastest is { } best ? TimeSpan.FromSeconds(2 * best * searches.Count) : (TimeSpan?)null;
            if (
                baseline.Run(shape, experiment.Solver, basis, [.. searches.Select(search => search.Weights)], limit)
                is not var (seconds, optima)
            )
            {
                cells.Add($"> {2 * fastest:G3}");
                continue;
            }
            cells.Add($"{seconds:G3}");
            fastest = Math.Min(seconds, fastest ?? seconds);
            missed = Math.Max(
                missed,
                searches
                    .Zip(optima, (search, least) =>
                        (Dot(search, search.Point) - least) / Math.Max(1e-3, Dot(search, shape.OptimumPoint) - least)
                    )
                    .Max()
            );
        }
        return $"| {name} | {shape.Axes.Count} | {string.Join(" | ", cells)} | {own:G3} | {fastest / own:F1}× | {missed:0.0e0} |";
    }

    private static double Dot(SearchRecord search, ImmutableArray<double> point) =>
        search.Weights.Zip(point, (weight, value) => weight * value).Sum();
}
