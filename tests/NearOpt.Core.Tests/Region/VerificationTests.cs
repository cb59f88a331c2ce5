namespace NearOpt.Core.Tests;

/// <summary>The host's own check decides, whatever the solver says.</summary>
internal sealed class VerificationTests
{
    private static readonly ExploreOptions Plain = new() { Workers = 1, Resolve = ResolveMode.Cold };

    [TestCase(1000, 1000, 1, null)]
    [TestCase(1000.0009, 1000, 1, null)]
    [TestCase(1000.0011, 1000, 1, "row 'same'")]
    [TestCase(0.0000009, 0, 1, null)]
    [TestCase(0.0000011, 0, 1, "row 'same'")]
    [TestCase(2000.0019, 2000.0019, 1, null)]
    [TestCase(2000.0021, 2000.0021, 1, "'x'")]
    [TestCase(1, 1, 1.000009, null)]
    [TestCase(1, 1, 1.000011, "whole number")]
    [TestCase(double.NaN, 1, 1, "'x'")]
    public void The_tolerances_are_those_documented(double x, double y, double n, string? fault)
    {
        var model = TestRun.Parse(
            "Minimize\n x + y + n\nSubject To\n same: x - y = 0\nBounds\n x <= 2000\nGeneral\n n\nEnd"
        );
        Assert.That(Verifier.FaultOf(model, [x, y, n]), fault is null ? Is.Null : Does.Contain(fault));
    }

    [Test]
    public void The_budget_is_checked_in_units_of_the_costs()
    {
        using var region = Regions.Open(
            TestRun.Parse("Minimize\n 1e-10 x + 2e-10 y\nSubject To\n x + y >= 10\nEnd"),
            Plain
        );
        Assert.That(region.Verify([11.000001, 0]).Status, Is.EqualTo(SearchStatus.Solved));
        Assert.That(region.Verify([11.0001, 0]).Reason, Does.Contain("beyond the budget"));
    }

    [Test]
    public void A_wrong_optimal_point_is_retried_once_from_scratch_and_then_rejected()
    {
        var liar = new WatchedSolver((_, _, result) => result with { Values = [0, 0] });
        using var region = Regions.Open(TestRun.Case("triangle.lp"), Plain, liar);
        var search = region.Search([1, 0]);
        Assert.That((search.Status, search.Solution), Is.EqualTo((SearchStatus.Rejected, (Solution?)null)));
        Assert.That(liar.WholeSolves.Select(request => request.Careful), Is.EqualTo(new[] { false, true }));
    }

    [TestCase(SolveStatus.Infeasible)]
    [TestCase(SolveStatus.Failed)]
    public void One_failure_does_not_cost_the_search(SolveStatus status)
    {
        using var region = Regions.Open(
            TestRun.Case("triangle.lp"),
            Plain,
            new WatchedSolver((_, request, result) => request.Careful ? result : new(status))
        );
        Assert.That(region.Search([1, 0]).Solution!.Point, Is.EqualTo(new double[] { 9, 1 }).Within(1e-6));
    }

    [Test]
    public void A_point_that_comes_with_a_solver_error_counts_if_it_verifies_but_proves_no_bound()
    {
        using var region = Regions.Open(
            TestRun.Case("triangle.lp"),
            Plain,
            new WatchedSolver((_, _, _) => new(SolveStatus.Failed) { Values = [9 - 1e-6, 1] })
        );
        var search = region.Search([1, 0]);
        Assert.That((search.Status, search.Bound), Is.EqualTo((SearchStatus.Solved, double.NegativeInfinity)));
    }

    [Test]
    public void A_time_out_without_a_verified_point_yields_nothing_and_is_not_retried()
    {
        var slow = new WatchedSolver((_, _, _) => new(SolveStatus.LimitReached) { Values = [1, 1] });
        using var region = Regions.Open(TestRun.Case("triangle.lp"), Plain, slow);
        Assert.That(region.Search([1, 0]).Status, Is.EqualTo(SearchStatus.TimeLimit));
        Assert.That(slow.WholeSolves, Has.Count.EqualTo(1));
    }

    [Test]
    public void Noise_in_the_optimum_does_not_make_fixed_variables_infeasible()
    {
        using var region = Regions.Open(
            TestRun.Parse("Minimize\n a + b + x + 2 y\nSubject To\n 100 a - 100 b = 0\n a >= 1\n x + y >= 8\nEnd"),
            Plain with
            {
                Fixed = ["a", "b"],
                Explore = ["x"],
            },
            optimum: new([1, 1 + 5e-8, 8, 0], 10 + 5e-8)
        );
        var solution = region.Search([-1]).Solution!;
        Assert.That(solution.Point[0], Is.EqualTo(9).Within(1e-5));
        Assert.That(solution.Values[..2], Is.EqualTo(new[] { 1, 1 + 5e-8 }));
    }

    [Test]
    public void An_unproven_optimum_says_how_far_off_it_may_be()
    {
        var model = TestRun.Parse("Minimize\n 10 a + 11 b\nSubject To\n a + b >= 1\nBinary\n a b\nEnd");
        using var experiment = Regions.Experiment(model, Plain);
        var optimum = OptimumSearch.Find(
            model,
            experiment.Axes,
            experiment.Settings,
            new(
                new WatchedSolver(
                    (_, _, result) => result with { Status = SolveStatus.LimitReached, Bound = 0.8 * result.Bound }
                )
            )
        );
        RegionNotes.OnOptimum(experiment.Log, optimum, experiment.ShapeAround(optimum));
        Assert.That(experiment.Log.Warnings, Has.One.Contains("best possible value is 8, so it may be off by 2 (20%)"));
    }
}
