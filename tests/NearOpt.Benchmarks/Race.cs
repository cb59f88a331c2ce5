using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Benchmarks;

/// <summary>Times NearOpt and the plain loops on one model, with the same weights, in one run.</summary>
internal sealed class Race(LinearModel model, ExploreOptions options) : IRunListener, IDisposable
{
    public const string Header = """
        | Model | Axes | Optimum | Solver's optimum | NearOpt | Best loop | Speed-up | Missed |
        |---|--:|--:|--:|--:|--:|--:|--:|
        """;

    // A search that gains less than this, in the units of its weights, has nothing to miss.
    private const double LeastGain = 1e-3;

    private readonly Experiment experiment = new(model, options, PluginCatalog.Discover([]), new(NullLogger.Instance));
    private readonly List<SearchEntry> found = [];
    private int rangeEnds;

    /// <param name="name">For the first column.</param>
    /// <param name="loopSearches">How many searches each loop repeats; 0 for none.</param>
    public string Row(string name, int loopSearches)
    {
        var clock = Stopwatch.StartNew();
        var optimum = experiment.FindOptimum(default);
        var optimumSeconds = clock.Elapsed.TotalSeconds;
        var own = SecondsPerSearch(optimum);
        var start = $"| {name} | {experiment.Axes.Count} | {optimumSeconds:G3}";
        if (loopSearches < 1)
            return $"{start} | | {own:G3} | | | |";

        var shape = experiment.ShapeAround(optimum);
        var solved = SolverLoop.SolveOptimum(shape, experiment.Solver);
        var searches = found.Take(loopSearches).ToList();
        var best = SolverLoop.Fastest(
            shape,
            experiment.Solver,
            solved.Basis,
            searches.ConvertAll(search => search.Weights)
        );
        var missed = searches.Zip(best.Optima, (search, least) => Missed(search, least, shape)).Max();
        return $"{start} | {solved.Seconds:G3} {solved.Name} | {own:G3} | {best.Seconds:G3} {best.Name} "
            + $"| {best.Seconds / own:F1}× | {Math.Max(0, missed):0e0} |";
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (entry.Outcome == Outcome.Found)
            found.Add(entry);
    }

    public void RangeEndSettled(RangeEnd rangeEnd) => rangeEnds += double.IsFinite(rangeEnd.Value) ? 1 : 0;

    public void Dispose() => experiment.Dispose();

    // A loop would solve once for each end of a range, so each counts as a search.
    private double SecondsPerSearch(Optimum optimum)
    {
        var clock = Stopwatch.StartNew();
        using var loop = new RunLoop(experiment, optimum, RunHistory.None, [this], default);
        var alternatives = loop.Run().Count();
        return alternatives > 0
            ? clock.Elapsed.TotalSeconds / (alternatives + rangeEnds)
            : throw new InputException("The model has no alternatives.");
    }

    private static double Missed(SearchEntry search, double least, RegionShape shape)
    {
        var goal = new Goal(search.Weights);
        return (goal.ValueAt(search.Point) - least) / Math.Max(LeastGain, goal.ValueAt(shape.OptimumPoint) - least);
    }
}
