namespace NearOpt.Core.Tests;

/// <summary>A method's own variables, rows and objective.</summary>
internal sealed class QueryTests
{
    private static readonly ExploreOptions Capacities = new() { Explore = ["cap*"], Workers = 1 };

    [Test]
    public void Cuts_give_the_value_and_the_duals_of_whole_solves([Range(1, 6)] int seed)
    {
        var (model, context) = (RandomModels.Expansion(seed, 100), new RegionContext(Regions.Highs));
        using var byCuts = Regions.Open(model, Capacities with { Resolve = ResolveMode.Cuts }, context);
        using var whole = Regions.Open(model, Capacities with { Resolve = ResolveMode.Cold });

        var (own, expected) = (Nearest(byCuts).Answer!, Nearest(whole).Answer!);

        Assert.That(new[] { own.Value, own.Bound }, Is.All.EqualTo(expected.Value).Within(0.01).Percent);
        Assert.That(own.Duals, Is.EqualTo(expected.Duals).Within(0.02));
        Assert.That(own.Duals.Sum(Math.Abs), Is.EqualTo(1).Within(1e-6), "They price the one distance.");
        Assert.That(context.Engines.Entries.Single().Name, Is.EqualTo("cuts"));

        static SearchResult Nearest(IRegion region)
        {
            var query = region.CreateQuery();
            var distance = query.AddVariable("distance");
            query.Add(query.Axis("cap0") + distance >= 500);
            query.Add(query.Axis("cap2") + distance >= 450);
            query.Minimize(distance);
            query.MostSpent = 0.5;
            return region.Solve(query);
        }
    }

    [Test]
    public void Its_own_integers_are_whole([Values(ResolveMode.Cuts, ResolveMode.Cold)] ResolveMode mode)
    {
        var context = new RegionContext(Regions.Highs);
        using var region = Regions.Open(RandomModels.Expansion(2, 100), Capacities with { Resolve = mode }, context);
        var query = region.CreateQuery();
        var units = query.AddVariable("units", isInteger: true);
        query.Add(query.Axis("cap0").EqualTo(7 * units));
        query.Minimize(-units);

        var answer = region.Solve(query).Answer!;

        Assert.That(
            context.Engines.Entries.Single().Name,
            Is.EqualTo(mode == ResolveMode.Cuts ? "cuts" : "whole solves")
        );
        Assert.That(answer.ValueOf(units), Is.EqualTo(Math.Floor(region.FindRanges()[0].Max / 7)));
        Assert.That(answer.Duals, Is.Empty);
    }

    [Test]
    public void Infeasible_is_an_answer([Values(ResolveMode.Cuts, ResolveMode.Cold)] ResolveMode mode)
    {
        using var region = Regions.Open(RandomModels.Expansion(2, 100), Capacities with { Resolve = mode });
        var query = region.CreateQuery();
        query.Add(query.Axis("cap0") >= 1e5);

        var result = region.Solve(query);

        Assert.That(
            (result.Status, result.Solution, result.Answer),
            Is.EqualTo((SearchStatus.Infeasible, (Solution?)null, (QueryAnswer?)null))
        );
    }

    [Test]
    public void Its_bound_is_no_half_space_and_no_end_and_the_archive_is_not_asked()
    {
        var archive = new CountingArchive();
        using var region = Regions.Open(
            TestRun.Island(),
            new() { Explore = ["cap_*"] },
            new RegionContext(Regions.Highs) { History = new() { Archive = archive } }
        );
        var wind = region.Axes.Select(axis => axis.Name).ToList().IndexOf("cap_wind");
        var floor = 0.99 * region.Optimum.Point[wind];
        var query = region.CreateQuery();
        query.Add(query.Point[wind] >= floor);
        query.Minimize(query.Point[wind]);

        var result = region.Solve(query);

        Assert.That(result.Answer!.Bound, Is.EqualTo(floor).Within(1e-6));
        Assert.That(result.Bound, Is.EqualTo(double.NegativeInfinity));
        Assert.That(((IRegion)region).HalfSpaces, Is.Empty);
        Assert.That(archive.Questions, Is.Zero);
        Assert.That(region.Ranges.Minima([wind])[0], Is.LessThan(0.9 * floor));
    }

    [Test]
    public void Trimming_keeps_its_rows([Values(ResolveMode.Cuts, ResolveMode.Cold)] ResolveMode mode)
    {
        using var region = Regions.Open(
            RandomModels.Expansion(2, 100),
            Capacities with
            {
                Lean = true,
                Resolve = mode,
            }
        );
        var asked = region.Optimum.Point[0] + 3;
        var query = region.CreateQuery();
        query.Add(query.Axis("cap0") >= asked);
        foreach (var (axis, size) in query.Point.Zip(region.Optimum.Point))
            query.Add(axis >= size);
        query.Minimize(query.Axis("cap2"));

        var result = region.Solve(query);

        var plan = result.Solution!.Point;
        Assert.That(result.Details().Trim?.IsOptimal, Is.True);
        Assert.That(plan[0], Is.AtLeast(asked - 1e-4));
        Assert.That(plan[2], Is.EqualTo(result.Answer!.Bound).Within(1e-2));
        Assert.That(
            region.SearchLean(plan.AsSpan()).Solution!.Point[0],
            Is.LessThan(asked - 1),
            "A free trim breaks the row."
        );
    }

    [Test]
    public void The_cost_can_stand_in_a_row_of_a_maximised_model()
    {
        using var region = Regions.Open(RandomModels.Expansion(5, 24), Capacities);
        var floor = (region.Optimum.Objective + region.Shape.Budget) / 2;
        var (byRow, byBudget) = (region.CreateQuery(), region.CreateQuery());
        byRow.Add(byRow.Cost >= floor);
        byRow.Minimize(-byRow.Point[0]);
        byBudget.MostSpent = 0.5;
        byBudget.Minimize(-byBudget.Point[0]);

        var answer = region.Solve(byRow).Answer!;

        Assert.That(answer.ValueOf(byRow.Cost), Is.EqualTo(floor).Within(1e-4).Percent);
        Assert.That(answer.Value, Is.EqualTo(region.Solve(byBudget).Answer!.Value).Within(1e-5));
    }

    [Test]
    public void A_wrong_query_says_what_is_wrong_with_it()
    {
        using var region = Regions.Open(RandomModels.Expansion(2, 24), Capacities);
        var query = region.CreateQuery();

        Assert.That(() => query.Axis("cap00"), Throws.ArgumentException.With.Message.Contains("Did you mean 'cap0'"));
        Assert.That(
            () => query.Add(double.NaN * query.Point[0] <= 1, "mine"),
            Throws.ArgumentException.With.Message.Contains("row 'mine'").And.InnerException.Null
        );
        query.Minimize(-query.AddVariable("free"));
        Assert.That(() => region.Solve(query), Throws.ArgumentException.With.Message.Contains("falls without end"));
    }

    private sealed class CountingArchive : ISolutionArchive
    {
        public int Questions { get; private set; }

        public (double[] Values, double Bound)? Find(ImmutableArray<double> weights)
        {
            Questions++;
            return null;
        }
    }
}
