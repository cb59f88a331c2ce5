namespace NearOpt.Reporting.Tests;

internal sealed class MeasureTests
{
    [Test]
    public void The_triangle_has_the_measures_that_its_corners_give()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "method": "adaptive" """);
        var measures = run.Measures;
        Assert.That(measures.ProjectedArea, Is.EqualTo(0.5).Within(1e-9));
        Assert.That(measures.MinDistance, Is.EqualTo(1).Within(1e-9));
        Assert.That(measures.MeanDistance, Is.EqualTo((1 + Math.Sqrt(2) + Math.Sqrt(5)) / 3).Within(1e-9));
        Assert.That(measures.NonDominated, Is.EqualTo(2));
        Assert.That(measures.MissedWidthAtMost, Is.Zero);
    }

    [Test]
    public void The_optimum_alone_has_no_distances()
    {
        using var run = new StoredRun(Repository.Case("triangle.lp"), """ "alternatives": 0, "ranges": true """);
        Assert.That(run.Measures.MinDistance, Is.Null);
        Assert.That(run.Measures.ProjectedArea, Is.Zero);
        Assert.That(run.Measures.MissedWidthAtMost, Is.EqualTo(1));
    }

    [TestCase(2, 5, 0, ExpectedResult = 1, TestName = "More_of_what_costs_is_dominated")]
    [TestCase(1, 4, 0, ExpectedResult = 1, TestName = "Less_of_what_earns_is_dominated")]
    [TestCase(2, 6, 0, ExpectedResult = 2, TestName = "More_of_both_is_not_dominated")]
    [TestCase(1, 5, 7, ExpectedResult = 2, TestName = "A_free_axis_dominates_nothing")]
    [TestCase(1 + 1e-8, 5, 0, ExpectedResult = 2, TestName = "Solver_noise_dominates_nothing")]
    public int? Dominance_follows_the_sign_of_the_cost(double costs, double earns, double free)
    {
        ImmutableArray<Axis> axes = [new("costs") { Cost = 2 }, new("earns") { Cost = -1 }, new("free")];
        ImmutableArray<double> first = [1, 5, 0];
        ImmutableArray<double> second = [costs, earns, free];
        return Dominance.CountNonDominated([first, second], axes);
    }

    [Test]
    public void Without_a_direct_cost_on_any_axis_there_is_no_count_and_a_note_says_why()
    {
        const string Model = """
            Minimize
             cost: paid
            Subject To
             account: paid - x - 2 y = 0
             demand: x + y >= 10
            End
            """;
        using var run = new StoredRun(Model, """ "explore": ["x", "y"] """);
        Assert.That(run.Measures.NonDominated, Is.Null);
        Assert.That(run.Measures.Notes, Has.One.StartWith("No axis has a direct cost"));
    }

    [Test]
    public void The_area_ignores_inner_repeated_and_collinear_points()
    {
        double[][] box =
        [
            [0, 0, 0],
            [2, 0, 0],
            [0, 3, 5],
            [2, 3, 5],
            [1, 1.5, 2.5],
            [1, 0, 0],
            [2, 3, 5],
        ];
        Assert.That(
            ProjectedArea.Of([.. box.Select(point => Array.ConvertAll(point, value => value + 1e9))]),
            Is.EqualTo(new ProjectedArea(2 * 3 + 2 * 5 + 0, null))
        );
    }

    [Test]
    public void Samples_come_close_and_say_that_they_are_samples()
    {
        var random = new Random(1);
        double[][] points =
        [
            .. Enumerable
                .Range(0, 100)
                .Select(_ => Enumerable.Range(1, 60).Select(size => size * random.NextDouble()).ToArray()),
        ];
        var area = ProjectedArea.Of(points, mostCorners: 5e4);
        var distances = Distances.Of(points, mostSteps: 2e5)!;
        Assert.That(area.Sampled, Is.EqualTo(454));
        Assert.That(distances.Sampled, Is.EqualTo(1250));
        Assert.That(area.Sum, Is.EqualTo(ProjectedArea.Of(points).Sum).Within(5).Percent);
        Assert.That(distances.Mean, Is.EqualTo(Distances.Of(points)!.Mean).Within(2).Percent);
    }
}
