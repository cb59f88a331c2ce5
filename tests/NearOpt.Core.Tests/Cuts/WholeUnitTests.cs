using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Whole units over a continuous dispatch, against the solver's own branch and bound.</summary>
internal sealed class WholeUnitTests
{
    private static readonly ExploreOptions Auto = AutoOptions.ForAnyModel with { Explore = ["cap*"], Workers = 1 };

    [Test]
    public void Plans_come_from_cuts_and_are_whole_and_lean([Range(1, 5)] int seed)
    {
        using var experiment = Open(RandomModels.Expansion(seed, 150, whole: true), Auto with { Alternatives = 4 });
        using var loop = new RunLoop(experiment, experiment.FindOptimum(default), RunHistory.None, [], default);

        var plans = loop.Run().Select(plan => plan.Solution).ToList();

        var shape = loop.Region.Shape;
        var room = Math.Abs(shape.Budget - loop.Region.Optimum.Objective);
        Assert.That(plans, Has.Count.EqualTo(4));
        Assert.That(plans.SelectMany(plan => plan.UnscaledPoint), Is.All.Matches<double>(double.IsInteger));
        Assert.That(plans.Select(plan => Waste.Surplus(shape, plan)), Is.All.LessThan(0.025 * room));
        var searching = experiment.Engines.Entries.Where(engine => engine.Solved.ContainsKey("search"));
        Assert.That(searching.Select(engine => engine.Name), Is.EqualTo(["cuts"]));
    }

    [Test]
    public void The_optimum_by_cuts_brackets_that_of_the_solver([Range(1, 5)] int seed)
    {
        var model = RandomModels.Expansion(seed, 150, whole: true);
        using var experiment = Open(model, Auto);
        var context = new RegionContext(Regions.Highs)
        {
            Tuning = new() { FewestRowsForBarrier = 0, OptimumTrial = 100 },
        };

        var optimum = OptimumSearch.Find(model, experiment.Axes, experiment.Settings, context);

        var (whole, sign) = (Regions.OptimumOf(model).Value, Objective.Sign(model));
        Assert.That(context.Engines.Entries.Single().Name, Is.EqualTo("cuts"));
        Assert.That(optimum.Value, Is.EqualTo(whole).Within(0.1).Percent);
        Assert.That(sign * (whole - optimum.Bound), Is.InRange(-1e-6, 1e-3 * Math.Abs(whole)));
    }

    [Test]
    public void Integers_in_the_dispatch_rule_cuts_out_and_relax_is_offered()
    {
        var model = RandomModels.Expansion(2, 150);
        model = model.With(isInteger: [.. model.VariableNames.Select(name => Names.Matches("shed*", name))]);
        using var experiment = Open(model, Auto);

        Assert.That(experiment.DescribeStructure().Engine, Does.Contain("150 integer variables").And.Contain("relax"));
    }

    private static Experiment Open(LinearModel model, ExploreOptions options) =>
        new(model, options, TestRun.BuiltIn, new(NullLogger.Instance));
}
