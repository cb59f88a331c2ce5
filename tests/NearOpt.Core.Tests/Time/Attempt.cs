using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>One attempt at a run in memory, which a later one can continue.</summary>
internal sealed class Attempt : IRunListener
{
    /// <summary>It has passed before any solve begins.</summary>
    public static TimeSpan NoTime { get; } = TimeSpan.FromTicks(1);

    public Attempt(LinearModel model, ExploreOptions options, RunHistory? earlier = null)
    {
        earlier ??= RunHistory.None;
        Searches = [.. earlier.Searches];
        Ends = [.. earlier.RangeEnds];
        using var unhurried = Regions.Experiment(model, options with { TimeLimit = null });
        using var experiment = new Experiment(model, options, TestRun.BuiltIn, new(NullLogger.Instance));
        using var loop = new RunLoop(experiment, unhurried.FindOptimum(default), earlier, [this], default);
        NewAlternatives = loop.Run().Count();
        IsOutOfTime = loop.IsOutOfTime;
        Warnings = experiment.Log.Warnings;
        Ranges = loop.Region.KnownRanges;
        Scales = [.. loop.Region.Axes.Select(axis => axis.Scale)];
    }

    public List<SearchEntry> Searches { get; }

    public List<RangeEnd> Ends { get; }

    public RunHistory History => new(Searches, Ends);

    public int NewAlternatives { get; }

    public bool IsOutOfTime { get; }

    public ImmutableArray<string> Warnings { get; }

    public ImmutableArray<Interval>? Ranges { get; }

    public double[] Scales { get; }

    void IRunListener.SearchRecorded(SearchEntry entry, Solution? solution) => Searches.Add(entry);

    void IRunListener.RangeEndSettled(RangeEnd rangeEnd) => Ends.Add(rangeEnd);
}
