using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Plugins.Tests;

internal sealed class OracleTests
{
    private static readonly ExploreOptions Options = new()
    {
        Method = new("oracle", new { until = 0.05 }),
        Explore = ["cap_wind", "cap_solar", "cap_battery"],
        Alternatives = 200,
        Workers = 1,
    };

    [Test]
    public void It_stops_by_itself_and_no_unseen_direction_goes_farther_than_it_states([Values] bool scaled)
    {
        var record = new Record();
        using var experiment = new Experiment(
            TestRun.Island(),
            Options with
            {
                ScaleByRange = scaled,
            },
            TestRun.BuiltIn,
            new(NullLogger.Instance)
        );
        using var loop = new RunLoop(experiment, experiment.FindOptimum(default), RunHistory.None, [record], default);

        var plans = loop.Run()
            .Select(plan => plan.Solution)
            .Prepend(loop.Region.Optimum)
            .Select(plan => plan.UnscaledPoint())
            .ToList();

        Assert.That(plans, Has.Count.InRange(5, 100));
        Assert.That(record.Stated, Is.InRange(1e-3, 0.05));
        var (random, ranges) = (new Random(1), loop.Region.FindRanges());
        List<ImmutableArray<double>> directions = [.. Enumerable.Range(0, 100).Select(_ => Draw())];
        foreach (var (weights, least) in directions.Zip(loop.Region.Probe(directions)))
            Assert.That(
                plans.Min(plan => plan.Zip(weights, (a, b) => a * b).Sum()) - least.Max,
                Is.AtMost(record.Stated + 1e-6)
            );

        // Weights whose sizes add up to 1 in shares of the ranges, so that a lead along them is a distance.
        ImmutableArray<double> Draw()
        {
            double[] drawn = [.. ranges.Select(_ => 2 * random.NextDouble() - 1)];
            return [.. drawn.Zip(ranges, (weight, range) => weight / drawn.Sum(Math.Abs) / range.Width)];
        }
    }

    [Test]
    public void A_resumed_run_keeps_its_outer_set()
    {
        var first = Run(RunHistory.None, alternatives: 12);
        var history = new RunHistory(first.Searches, []);

        var resumed = Run(history with { Findings = first.Findings }, alternatives: 13);
        var forgetful = Run(history, alternatives: 13);

        Assert.That(resumed.Measures[0], Is.EqualTo(first.Stated).Within(1e-6));
        Assert.That(forgetful.Measures[0], Is.GreaterThan(first.Stated + 0.01));
    }

    private static Record Run(RunHistory earlier, int alternatives)
    {
        var record = new Record();
        using var experiment = new Experiment(
            TestRun.Island(),
            Options with
            {
                Alternatives = alternatives,
            },
            TestRun.BuiltIn,
            new(NullLogger.Instance)
        );
        using var loop = new RunLoop(experiment, experiment.FindOptimum(default), earlier, [record], default);
        _ = loop.Run().Count();
        return record;
    }

    private sealed class Record : IRunListener
    {
        public List<SearchEntry> Searches { get; } = [];

        public List<Finding> Findings { get; } = [];

        public List<double> Measures => [.. Findings.Select(finding => finding.Note?.Measure?.Value).OfType<double>()];

        public double Stated => Measures[^1];

        public void SearchRecorded(SearchEntry entry, Solution? solution) => Searches.Add(entry);

        public void Found(Finding finding) => Findings.Add(finding);
    }
}
