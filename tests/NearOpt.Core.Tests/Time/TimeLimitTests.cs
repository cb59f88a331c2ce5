using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>What a time limit leaves undone is never taken for an answer, and a later attempt does it.</summary>
internal sealed class TimeLimitTests
{
    private static readonly LinearModel Triangle = TestRun.Case("triangle.lp");
    private static readonly Interval[] TrueRanges = [new(9, 11), new(0, 1)];
    private static readonly ExploreOptions Options = new()
    {
        Method = "random-vector",
        Alternatives = 2,
        Workers = 1,
    };
    private static readonly ExploreOptions Scaled = Options with { ScaleByRange = true };

    [Test]
    public void A_run_whose_searches_time_out_names_the_limit_and_goes_on_as_a_fresh_one(
        [Values("hsj", "spores", "random-vector", "max-distance", "adaptive")] string method
    )
    {
        var options = Options with { Method = method, Alternatives = 1 };
        var hurried = new Attempt(Triangle, options with { TimeLimit = Attempt.NoTime });
        Assert.That(hurried.IsOutOfTime);
        Assert.That(hurried.Warnings, Has.Some.Contains("solver:timeLimit").And.None.Contains("cycled"));

        var later = new Attempt(Triangle, options, hurried.History);
        var fresh = new Attempt(Triangle, options);
        Assert.That(later.IsOutOfTime, Is.False);
        Assert.That(
            later.History.Alternatives.Single().Point,
            Is.EqualTo(fresh.History.Alternatives.Single().Point).Within(1e-9)
        );
    }

    [Test]
    public void Only_the_searches_that_timed_out_are_made_again([Values] bool areNumbered)
    {
        var options = Options with { Alternatives = 10, Patience = 6 };
        var fresh = new Attempt(Triangle, options).Searches;
        var lost = fresh.FindIndex(entry => entry.Outcome == Outcome.Duplicate);
        var earlier = fresh.ConvertAll(entry => areNumbered ? entry : entry with { Number = null });
        earlier[lost] = earlier[lost] with { Outcome = Outcome.TimeLimit, Alternative = null, Point = [] };

        var later = new Attempt(Triangle, options, new(earlier, []));
        var added = later.Searches[fresh.Count..];
        Assert.That(added.Take(2).Select(entry => entry.Number), Is.EqualTo(new[] { lost, fresh.Count }));
        Assert.That(added[0].Weights, Is.EqualTo(fresh[lost].Weights));
        Assert.That(new Attempt(Triangle, options, later.History).Searches, Has.Count.EqualTo(later.Searches.Count));
    }

    [Test]
    public void A_start_that_a_solver_hands_back_at_its_limit_is_no_duplicate()
    {
        var model = TestRun.Parse("Minimize\n x + 2 y\nSubject To\n x + y >= 10\nGeneral\n x y\nEnd");
        var slow = new WatchedSolver((_, request, _) => new(SolveStatus.LimitReached) { Values = request.Start });
        using var region = Regions.Open(model, Options with { TimeLimit = TimeSpan.FromHours(1) }, slow);
        var record = new Attempt(model, Options);
        new Host.SearchLedger(RunHistory.None, [record], NullLogger.Instance).Judge(region.Search([1, 0]), 0, region);
        Assert.That(record.Searches[^1].Outcome, Is.EqualTo(Outcome.TimeLimit));
    }

    [Test]
    public void Ranges_that_ran_out_of_time_are_redone([Values] bool areMarked)
    {
        var hurried = new Attempt(Triangle, Scaled with { TimeLimit = Attempt.NoTime });
        Assert.That(hurried.Warnings, Has.One.StartsWith("The ranges of x, y may be wider"));

        var ends = hurried.Ends.ConvertAll(end => areMarked ? end : end with { IsOutOfTime = null });
        var later = new Attempt(Triangle, Scaled, new(hurried.Searches, ends));
        Assert.That(later.Ranges!.Value, Is.EqualTo(TrueRanges));
        Assert.That(later.Scales, Is.EqualTo(new double[] { 2, 1 }));
        Assert.That(later.IsOutOfTime, Is.False);
        Assert.That(new Attempt(Triangle, Scaled, later.History).Ends, Is.EqualTo(later.Ends));
    }

    [Test]
    public void A_scale_that_solutions_were_found_at_outlasts_the_ranges()
    {
        var hurried = new Attempt(Triangle, Scaled with { TimeLimit = Attempt.NoTime });
        var found = new Attempt(Triangle, Options with { Alternatives = 1 });

        var later = new Attempt(Triangle, Scaled, new(found.Searches, hurried.Ends));
        Assert.That(later.Ranges!.Value, Is.EqualTo(TrueRanges));
        Assert.That(later.Scales, Is.EqualTo(hurried.Scales));
        Assert.That(new Attempt(Triangle, Scaled, later.History).Scales, Is.EqualTo(hurried.Scales));
    }
}
