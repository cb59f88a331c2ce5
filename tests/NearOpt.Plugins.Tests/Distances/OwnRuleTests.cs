using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Plugins.Tests.Distances;

/// <summary>The user's fitness rule is never replaced, however hard new plans are to find.</summary>
internal sealed class OwnRuleTests
{
    [Test]
    public void It_still_ranks_positions_once_plans_repeat([Values("pso", "psoga")] string method)
    {
        var lattice = TestRun.Parse(
            "Minimize\n cost: 20 a + 21 b + 22 c\nSubject To\n r: a + b + c = 5\nGeneral\n a b c\nEnd"
        );
        var run = new ExploreOptions
        {
            Method = method,
            Workers = 1,
            Alternatives = 50,
            Fitness = "counted",
        };
        using var experiment = new Experiment(lattice, run, Strangers.Catalog, new(NullLogger.Instance));
        var repeats = new CallsAtEachRepeat();
        using var loop = new RunLoop(experiment, experiment.FindOptimum(default), RunHistory.None, [repeats], default);

        var callsAtPlan = loop.Run().Select(_ => CountedRule.Calls).ToList();

        Assert.That(callsAtPlan[^1], Is.GreaterThan(repeats[0]));
    }

    private sealed class CallsAtEachRepeat : List<long>, IRunListener
    {
        public void SearchRecorded(SearchEntry entry, Solution? solution)
        {
            if (entry.Outcome == Outcome.Duplicate)
                Add(CountedRule.Calls);
        }
    }
}
