namespace NearOpt.Core.Tests;

/// <summary>What cuts take from the model, and how they keep to a time limit.</summary>
internal sealed class CutEngineTests
{
    [Test]
    public void Capacities_that_are_no_axes_are_in_the_design_too()
    {
        var model = RandomModels.Expansion(2, 200);
        using var experiment = Regions.Experiment(model, new() { Explore = ["cap0"] });
        var suitability = new CutSuitability(
            model,
            experiment.Axes,
            experiment.Settings,
            experiment.ContextFor(default),
            region: null
        );

        Assert.That(suitability.Parts.DesignModel.VariableCount, Is.EqualTo(Regions.Capacities(model).Length));
    }

    [Test]
    public void The_solver_supplies_a_basis_where_our_simplex_has_none()
    {
        var solver = new WatchedSolver();
        var options = new ExploreOptions
        {
            Explore = ["cap*"],
            Resolve = ResolveMode.Cuts,
            Workers = 1,
        };
        using var region = Regions.Open(WithUnboundedCost(RandomModels.Expansion(2, 50)), options, solver);

        Assert.That(region.Search(Regions.Directions(new(1), region.Axes.Length)).Solution, Is.Not.Null);
        Assert.That(solver.Solves.Where(solve => solve.Model.VariableCount > 100), Is.Not.Empty);
        Assert.That(solver.WholeSolves, Is.Empty);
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

    [Test]
    public void A_badly_scaled_model_gets_cuts_too()
    {
        var plain = RandomModels.Expansion(2, 200);
        var rows = Arrays.Filled(plain.RowCount, 1e7);
        double[] units =
        [
            .. plain.VariableNames.Select(name => name.StartsWith("gen", StringComparison.Ordinal) ? 1e-5 : 1),
        ];
        var options = new ExploreOptions { Explore = ["cap*"], Workers = 1 };
        var solver = new WatchedSolver();
        using var disguised = Regions.Open(new Scaling(rows, units).Apply(plain), options, solver);
        using var truth = Regions.Open(plain, options with { Resolve = ResolveMode.Cold });
        var weights = Regions.Directions(new(1), truth.Axes.Length);

        Assert.That(
            disguised.Search(weights).Solution!.Point,
            Is.EqualTo(truth.Search(weights).Solution!.Point).Within(1e-3)
        );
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
