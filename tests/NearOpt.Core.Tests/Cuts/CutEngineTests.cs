namespace NearOpt.Core.Tests;

/// <summary>What cuts take from the model, and how they keep to a time limit.</summary>
internal sealed class CutEngineTests
{
    [Test]
    public void Capacities_that_are_no_axes_are_in_the_design_too()
    {
        var model = RandomModels.Expansion(2, 200);
        using var experiment = Regions.Experiment(model, new() { Explore = ["cap0"] });

        var design = CutRules.DesignOf(model, experiment.Axes, experiment.Roles).Select(j => model.VariableNames[j]);

        Assert.That(
            design,
            Is.EqualTo(model.VariableNames.Where(name => name.StartsWith("cap", StringComparison.Ordinal)))
        );
    }

    [Test]
    public void Every_dispatch_solve_gets_what_is_left_of_the_time_limit()
    {
        var limit = TimeSpan.FromMinutes(5);
        var solver = new WatchedSolver();
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Resolve = ResolveMode.Cuts,
            Workers = 1,
            TimeLimit = limit,
        };
        using var region = Regions.Open(WithUnboundedCost(RandomModels.Expansion(2, 50)), options, solver);

        region.Search(Regions.Directions(new(1), region.Axes.Length));

        var dispatches = solver
            .Solves.Where(solve => solve.Model.VariableCount > 100)
            .Select(solve => solve.Request.TimeLimit);
        Assert.That(dispatches, Is.Not.Empty.And.All.LessThan(limit));
    }

    [Test]
    public void A_search_by_cuts_whose_time_has_run_out_says_so_and_solves_nothing_whole()
    {
        var model = RandomModels.Expansion(2, 400);
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Resolve = ResolveMode.Cuts,
            Workers = 1,
        };
        using var experiment = Regions.Experiment(model, options);
        var solver = new WatchedSolver();
        var hurried = options with { TimeLimit = TimeSpan.FromTicks(1) };
        using var region = Regions.Open(model, hurried, solver, experiment.FindOptimum(default));

        var result = region.Search(Regions.Directions(new(1), region.Axes.Length));

        Assert.That(result.Status, Is.EqualTo(SearchStatus.TimeLimit));
        Assert.That(solver.WholeSolves, Is.Empty);
    }

    // A cost on a variable without bounds leaves our simplex no basis to start from, so the solver is asked for one.
    private static LinearModel WithUnboundedCost(LinearModel model)
    {
        var draft = new ModelDraft(model);
        var size = draft.AddVariable(double.NegativeInfinity, double.PositiveInfinity, cost: 1);
        var deviation = draft.AddVariable(-1, 1);
        foreach (var sign in new[] { -1, 1 })
        {
            draft.AddTerm(size, 1);
            draft.AddTerm(deviation, sign);
            draft.EndRow(0, double.PositiveInfinity);
        }
        return draft.Build();
    }
}
